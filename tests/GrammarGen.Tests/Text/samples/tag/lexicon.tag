tag 1
entry café/N = défini { <qualité> = léger }
entry gelé/V = énoncé résumé { <qualité> = léger }
