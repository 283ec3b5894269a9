using System.Runtime.InteropServices;
using GrammarGen.Compiler.Types;
using GrammarGen.Parsing;
using GrammarGen.Tag;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Tag;

/// <summary>A kind of word: a lexical type, and the lexical rules that first led from it to this sign.</summary>
internal sealed record LexicalSign(int[] Cells, string Type, string[] Rules);

/// <summary>
/// All that lexical rules make of the lexical entries, whatever their spelling. Without strings and semantics the
/// entries of a type are mostly one sign, and so are most of its inflected forms.
/// </summary>
internal sealed class LexicalClosure(CheckedGrammar grammar, Workspace workspace, CancellationToken cancellation)
{
    private const int MaxSigns = 30_000;

    private readonly Unifier _unifier = workspace.Unifier;
    private readonly HashSet<string> _seen = [];
    private readonly List<LexicalSign> _signs = [];

    private Restrictor Restrictor => field ??= new Restrictor(
        _unifier,
        new FeatureSet(grammar.Tables.Signature, [.. SchemaAnalyzer.UnseenFeatures(grammar.Tables)]),
        (TypeId)grammar.Tables.Signature.Types.Count);

    /// <summary>A sign whose selector lists grow without end, if there is one. No rule is applied to it.</summary>
    public LexicalSign? Endless { get; private set; }

    /// <exception cref="GrammarLimitException">There are too many.</exception>
    public List<LexicalSign> Close(SelectorTable selectors)
    {
        var tables = grammar.Tables;
        var entries = tables.Lexicon.Entries;
        for (var entry = 0; entry < entries.Count; entry++)
        {
            Begin();
            var sign = _unifier.Open(_unifier.Build(entries.Descriptions[entry]));
            Add(sign, tables.Signature.Name(sign.Type), []);
        }

        for (var next = 0; next < _signs.Count; next++)
        {
            Begin();
            if (new Skeleton(tables, selectors, _unifier, _unifier.Heap.Load(_signs[next].Cells)).IsTooLong)
            {
                Endless ??= _signs[next];
            }
            else
            {
                ApplyLexicalRules(_signs[next]);
            }
        }

        return _signs;
    }

    private void ApplyLexicalRules(LexicalSign sign)
    {
        var rules = grammar.Tables.Rules;
        for (var rule = grammar.Model.Instances.SyntacticRuleCount; rule < rules.Count; rule++)
        {
            Begin();
            var shape = _unifier.Heap.Load(workspace.Shapes.Rule(rule, isRestricted: false).Cells);
            if (_unifier.Unify(shape[1], _unifier.Heap.Load(sign.Cells))
                && new Copier(_unifier.Heap).Copy(shape[0]) is { IsNull: false } mother)
            {
                Add(mother.Root, sign.Type, [.. sign.Rules, rules.Instances.Names[rule]]);
            }
        }
    }

    private void Begin()
    {
        cancellation.ThrowIfCancellationRequested();
        workspace.Shapes.Begin(isRestricted: false);
    }

    private void Add(Node sign, string type, string[] rules)
    {
        var cells = Restrictor.Restrict(sign).Cells;

        // Equal signs have equal cells, and a string of them is a key that compares by content.
        if (!_seen.Add(MemoryMarshal.Cast<int, char>(cells).ToString()))
        {
            return;
        }

        if (_signs.Count == MaxSigns)
        {
            var example = string.Join(" + ", [type, .. rules]);
            throw new GrammarLimitException(
                $"more than {MaxSigns} kinds of word after its lexical rules, such as {example}");
        }

        _signs.Add(new LexicalSign(cells.ToArray(), type, rules));
    }
}
