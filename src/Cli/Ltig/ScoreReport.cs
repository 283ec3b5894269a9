using GrammarGen.Compiler.Ltig;

namespace GrammarGen.Cli.Ltig;

/// <summary>What <c>ltig eval</c> prints.</summary>
internal static class ScoreReport
{
    public static string Json(BracketScore score, string given) => FormattableString.Invariant($$"""
        {"coverage":{{score.Coverage:F2}},"recall":{{score.Recall:F2}},"precision":{{score.Precision:F2}},
        "coveredRecall":{{score.CoveredRecall:F2}},"coveredPrecision":{{score.Precision:F2}},
        "f1":{{score.F1:F2}},"exact":{{score.Exact:F2}},"sentences":{{score.Sentences}},"given":"{{given}}"}
        """).ReplaceLineEndings("");

    public static string Text(BracketScore score, string given) => FormattableString.Invariant($"""
        sentences    {score.Sentences,8}
        given        {given,8}
        coverage     {score.Coverage,7:F2}%
        exact match  {score.Exact,7:F2}%
                          all  covered
        recall       {score.Recall,7:F2}% {score.CoveredRecall,7:F2}%
        precision    {score.Precision,7:F2}% {score.Precision,7:F2}%
        """).ReplaceLineEndings("\n");
}
