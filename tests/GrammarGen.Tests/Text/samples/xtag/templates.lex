@allégé <qualité> = léger!
@épais <qualité> = épais!
