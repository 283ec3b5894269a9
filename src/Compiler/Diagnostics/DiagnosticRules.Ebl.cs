namespace GrammarGen.Compiler.Diagnostics;

// GG33xx: EBL transducers and their training.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule BadTransducer = new("GG3301", Severity.Error, "Transducer is damaged");

    public static readonly DiagnosticRule StaleTransducer = new("GG3302", Severity.Error, "Transducer is stale");

    public static readonly DiagnosticRule UntaughtSentences =
        new("GG3303", Severity.Warning, "Sentences teach nothing");

    public static readonly DiagnosticRule TrainingFailed =
        new("GG3304", Severity.Error, "Training gives no transducer");
}
