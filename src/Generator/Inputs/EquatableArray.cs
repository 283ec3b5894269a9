namespace GrammarGen.Generator.Inputs;

/// <summary>An array that is compared by its items, as the values of an incremental pipeline must be.</summary>
internal readonly struct EquatableArray<T>(T[] items) : IEquatable<EquatableArray<T>>
{
    public IReadOnlyList<T> Items => items;

    public bool Equals(EquatableArray<T> other) => items.SequenceEqual(other.Items);

    public override bool Equals(object? obj) => obj is EquatableArray<T> other && Equals(other);

    public override int GetHashCode() => items.Length;
}
