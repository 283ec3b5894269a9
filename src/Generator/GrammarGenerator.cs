using System.Text;
using GrammarGen.Generator.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GrammarGen.Generator;

/// <summary>
/// Makes a parser class for each <c>Grammar</c> item. No step looks at C# code, so editing that redoes none of them,
/// and editing a grammar's file rebuilds only the grammars that it belongs to.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class GrammarGenerator(GrammarBuilder builder) : IIncrementalGenerator
{
    public const string BuildStep = "Build";

    public GrammarGenerator()
        : this(GrammarBuilder.Shared)
    {
    }

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var builds = context.AdditionalTextsProvider
            .Where(GrammarInput.IsList)
            .SelectMany(GrammarInput.ReadList)
            .Combine(context.AdditionalTextsProvider.Collect())
            .Select(static (pair, _) => GrammarInput.Of(pair.Left, pair.Right))
            .Select((input, cancellation) => builder.VersionOf(input).Build(cancellation))
            .WithTrackingName(BuildStep);

        context.RegisterSourceOutput(builds.Select(static (build, _) => build.Diagnostics), static (output, found) =>
        {
            foreach (var diagnostic in found)
            {
                output.ReportDiagnostic(RoslynDiagnostics.From(diagnostic));
            }
        });

        // Files are compared one by one, so that Roslyn parses again only those that an edit has changed.
        context.RegisterSourceOutput(
            builds.SelectMany(static (build, _) => build.Files),
            static (output, file) => output.AddSource(file.Name, SourceText.From(file.Text, Encoding.UTF8)));
    }
}
