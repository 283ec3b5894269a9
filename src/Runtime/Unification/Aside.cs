namespace GrammarGen.Unification;

/// <summary>
/// A piece of work with the full constraints, done while a unification may be under way. Afterwards the heap and the
/// unifier are as that one left them.
/// </summary>
internal readonly ref struct Aside
{
    private readonly Unifier _unifier;
    private readonly Node _top;
    private readonly Constraints _constraints;

    public Aside(Unifier unifier)
    {
        _unifier = unifier;
        _top = unifier.Heap.Top;
        _constraints = unifier.Constraints;
        unifier.Constraints = unifier.FullConstraints;
    }

    public void Dispose()
    {
        _unifier.Heap.Top = _top;
        _unifier.Constraints = _constraints;
    }
}
