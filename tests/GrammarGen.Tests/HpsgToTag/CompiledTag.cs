using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tag;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tables;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.HpsgToTag;

/// <summary>An HPSG, and its TAG by way of the text that <c>to-tag</c> writes.</summary>
internal sealed class CompiledTag
{
    public CompiledTag(string config, ISourceFiles files)
    {
        var diagnostics = new DiagnosticBag();
        var (hpsg, tag) = HpsgTagFrontEnd.Project(config, files, diagnostics, default);
        (Syntax, Hpsg) = (tag, HpsgParser.FromTables(TableStream.Write(hpsg!.Tables)));
        Findings = [.. diagnostics.Items.Where(found => found.Rule.Id.StartsWith("GG32", StringComparison.Ordinal))];
    }

    public TagGrammar? Syntax { get; }

    public HpsgParser Hpsg { get; }

    public IReadOnlyList<Diagnostic> Findings { get; }

    public string Text => field ??= TagWriter.Write(Syntax!);

    public TagEngines Tag => field ??= TagEngines.Compile(Text);

    public static CompiledTag Own(string name) => new(OwnGrammars.PathOf($"{name}/config.tdl"), new DiskFiles());

    /// <summary>
    /// Requires that each HPSG derivation come from just one TAG derivation, and returns their number. Of very many,
    /// the counts are compared, and the first TAG readings are looked up in the HPSG's forest.
    /// </summary>
    public long RequireSameDerivations(string sentence, int most = 2000)
    {
        var (expected, actual) = (Hpsg.Parse(sentence), Tag.Tables.Parse(sentence));
        Assert.Equal(
            $"{sentence}: {expected.Readings.LongCount} {expected.Error}",
            $"{sentence}: {actual.Readings.LongCount} {actual.Error}");
        var derivations = actual.Readings.Take(most).Select(reading => reading.Hpsg!.Derivation).ToList();
        if (expected.Readings.LongCount <= most)
        {
            Assert.Equal(Brackets.Of(expected).Order(), derivations.Select(Brackets.Of).Order());
        }
        else
        {
            Assert.Equal(most, derivations.DistinctBy(derivation => derivation.ToString()).Count());
            Assert.DoesNotContain(derivations.Take(20), derivation => expected.Matching(derivation).Count == 0);
        }

        return expected.Readings.LongCount;
    }
}
