using System.Globalization;
using System.Text;
using GrammarGen.Text;

namespace GrammarGen;

/// <summary>The recipe of a reading: a tree with rules at its inner nodes and lexical entries at its leaves.</summary>
public sealed class Derivation
{
    internal Derivation(int id, string name, double score, int start, int end, IReadOnlyList<Derivation> daughters)
    {
        Id = id;
        Name = NormalForm.Of(name);
        Spelling = name;
        Score = score;
        Start = start;
        End = end;
        Daughters = daughters;
    }

    internal Derivation(int id, string name, double score, int start, int end, string form)
        : this(id, name, score, start, end, []) => (Form, WrittenForm) = (NormalForm.Of(form), form);

    /// <summary>The number of the node's edge. It means nothing outside the parse of one sentence.</summary>
    public int Id { get; }

    /// <summary>The name of the rule or lexical entry, in Unicode's NFC.</summary>
    public string Name { get; }

    /// <summary>The node's score under the grammar's ranking model; 0 without one.</summary>
    public double Score { get; }

    /// <summary>The position of the first token that the node covers, from 0.</summary>
    public int Start { get; }

    /// <summary>The position after the last token that the node covers.</summary>
    public int End { get; }

    /// <summary>A rule's daughters, from left to right; empty for a lexical entry.</summary>
    public IReadOnlyList<Derivation> Daughters { get; }

    /// <summary>The words that a lexical entry covers; null for a rule.</summary>
    public string? Form { get; }

    /// <summary>The name as its grammar or treebank writes it.</summary>
    internal string Spelling { get; }

    private string? WrittenForm { get; }

    /// <summary>The tokens of a lexical entry, if the grammar gives them feature structures.</summary>
    internal IEnumerable<(int Id, string Structure)> Tokens { get; init; } = [];

    /// <summary>The part of speech that a treebank records for a lexical entry's first token.</summary>
    internal string? Tag { get; init; }

    /// <summary>The derivation in DELPH-IN's Unified Derivation Format (UDF), on one line.</summary>
    public override string ToString() => ToString(null);

    /// <param name="label">What to write in place of a node's name, given the node and her mother.</param>
    internal string ToString(Func<Derivation, Derivation?, string>? label) =>
        Bracketing.Write(this, (text, node, mother) => node.Begin(text, label?.Invoke(node, mother) ?? node.Spelling));

    private IReadOnlyList<Derivation> Begin(StringBuilder text, string label)
    {
        text.Append('(').Append(Id).Append(' ').Append(label).Append(' ')
            .Append(Score == 0 ? "0.000000" : Score.ToString("F6", CultureInfo.InvariantCulture))
            .Append(' ').Append(Start).Append(' ').Append(End);
        if (Form is not null)
        {
            text.Append(" (").Append(Quoting.Quote(WrittenForm!));
            foreach (var (id, structure) in Tokens)
            {
                text.Append(' ').Append(id).Append(' ').Append(Quoting.Quote(structure));
            }

            text.Append(')');
        }

        return Daughters;
    }
}
