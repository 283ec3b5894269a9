using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>Where and why the last unification failed. It is filled only for those who ask.</summary>
internal sealed class Clash
{
    public TypeId First { get; private set; }

    public TypeId Second { get; private set; }

    public List<FeatureId> Path { get; } = [];

    /// <summary>If a description was being applied, the number of the step that failed; else -1.</summary>
    public int Step { get; set; }

    public Clash Copy()
    {
        var copy = new Clash { First = First, Second = Second, Step = Step };
        copy.Path.AddRange(Path);
        return copy;
    }

    public void Begin(TypeId first, TypeId second)
    {
        First = first;
        Second = second;
        Step = -1;
        Path.Clear();
    }
}
