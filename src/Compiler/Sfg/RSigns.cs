using Antlr4.Runtime;
using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using static GrammarGen.Compiler.Sfg.SfgTextParser;

namespace GrammarGen.Compiler.Sfg;

/// <summary>The R-signs that a grammar declares, and its labels in terms of them.</summary>
internal sealed class RSigns
{
    private const int MaxSigns = 64;

    private readonly SfgContext _context;
    private readonly NameInterner _relational = new();
    private readonly Dictionary<string, ulong> _sets = [];
    private ulong _nulls;

    public RSigns(List<StatementContext> statements, SfgContext context)
    {
        _context = context;
        foreach (var declaration in statements.OfType<DeclarationContext>())
        {
            foreach (var sign in declaration._signs.Select(sign => sign.Start).Where(IsNew))
            {
                Declare(sign, declaration.kind.Type);
            }
        }

        foreach (var pseudo in statements.OfType<PseudoSignContext>().Where(pseudo => IsNew(pseudo.id.Start)))
        {
            _sets[pseudo.id.Start.Text] = pseudo._signs.Aggregate(0UL, (set, sign) => set | Plain(sign.Start));
        }

        var heads = statements.OfType<HeadsContext>().SelectMany(statement => statement._signs).ToList();
        Heads = heads.Count == 0 ? ["H"] : [.. heads.SelectMany(sign => NamesOf(Plain(sign.Start))).Distinct()];
    }

    /// <summary>The R-signs of category arcs. The first is the one that a name before a brace is a value of.</summary>
    public NameInterner Categories { get; } = new();

    public List<string> Heads { get; }

    public bool IsNull(ulong sign) => (sign & _nulls) != 0;

    /// <summary>The number of a category arc's label, or -1.</summary>
    public int CategoryOf(LabelContext label) =>
        label is { _signs: [var only], left.Type: OPEN_SQUARE, right.Type: CLOSE_SQUARE }
            ? Categories.Find(only.Start.Text)
            : -1;

    /// <summary>A relational label. Its errors are reported.</summary>
    public Label Read(LabelContext syntax)
    {
        var signs = syntax._signs.Select(sign => sign.Start).ToList();
        var label = new Label(
            [.. signs.Select(SetOf)],
            IsLeftClosed: syntax.left.Type == OPEN_SQUARE,
            IsRightClosed: syntax.right.Type == CLOSE_SQUARE);
        for (var i = 0; i < signs.Count; i++)
        {
            var isAtClosedEnd = (i == 0 && label.IsLeftClosed) || (i == signs.Count - 1 && label.IsRightClosed);
            if (IsNull(label.Signs[i]) && !isAtClosedEnd)
            {
                _context.Report(
                    DiagnosticRules.MisplacedNull,
                    signs[i],
                    $"The Null sign {signs[i].Text} can only stand next to a square bracket, as in [0,1) or (1,0].");
            }
        }

        return SfgContext.Limit(label, syntax.Start);
    }

    public string Show(Label label)
    {
        var (left, right) = (label.IsLeftClosed ? '[' : '(', label.IsRightClosed ? ']' : ')');
        return $"{left}{string.Join(",", label.Signs.Select(Show))}{right}";
    }

    /// <summary>A set of several signs is shown as the pseudo-R-sign that stands for it, if one does.</summary>
    private string Show(ulong sign)
    {
        var names = NamesOf(sign).ToList();
        return names is [var only]
            ? only
            : _sets.FirstOrDefault(set => set.Value == sign).Key ?? string.Join("|", names);
    }

    private IEnumerable<string> NamesOf(ulong set) => _relational.Items.Where((_, bit) => ((set >> bit) & 1) != 0);

    private void Declare(IToken sign, int kind)
    {
        if (kind == CATEGORY)
        {
            Categories.Add(sign.Text);
            return;
        }

        if (_relational.Items.Count == MaxSigns)
        {
            throw new SfgLimitException(sign, $"There are more than {MaxSigns} relational R-signs.");
        }

        var bit = _sets[sign.Text] = 1UL << _relational.Add(sign.Text);
        if (kind == NULL)
        {
            _nulls |= bit;
        }
    }

    private bool IsNew(IToken sign) => (!_sets.ContainsKey(sign.Text) && Categories.Find(sign.Text) < 0)
        || _context.Report(DiagnosticRules.SfgName, sign, $"The R-sign {sign.Text} is declared twice.");

    private ulong Plain(IToken sign)
    {
        var set = SetOf(sign);
        if (IsNull(set))
        {
            var message = $"The Null sign {sign.Text} can only stand in a label.";
            _context.Report(DiagnosticRules.MisplacedNull, sign, message);
        }

        return set;
    }

    private ulong SetOf(IToken sign)
    {
        if (!_sets.TryGetValue(sign.Text, out var set))
        {
            _context.Report(DiagnosticRules.SfgName, sign, Categories.Find(sign.Text) >= 0
                ? $"{sign.Text} is a category, which can only be the whole label of a plain arc: [{sign.Text}]."
                : $"The R-sign {sign.Text} is not declared by 'signs', 'null', 'category' or 'pseudo'."
                    + _context.Hint(sign.Text, _sets.Keys.Concat(Categories.Items)));
        }

        return set;
    }
}
