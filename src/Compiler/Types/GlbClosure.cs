using GrammarGen.Types;

namespace GrammarGen.Compiler.Types;

/// <summary>
/// Adds the types that give every two compatible types a greatest lower bound. Unrelated types can share subtypes
/// only through joins, the types with several parents, so a type's code is the set of joins below it. The new types
/// are the intersections of codes. One pass over the ancestors of a code's members gives its intersections with all
/// authored types at once (occurrence deliver, Uno et al. 2004), so pairs that share nothing are never looked at.
/// </summary>
internal sealed class GlbClosure
{
    private const int MaxGlbTypes = 1_000_000;
    private const long MaxAncestorLinks = 100_000_000;

    private readonly int _authored;
    private readonly int[][] _parents;
    private readonly int[][] _ancestors;

    // For each type, the first join on the way up from it, or -1.
    private readonly int[] _nearestJoin;
    private readonly Fingerprint[] _keys;
    private readonly List<int[]> _codes;
    private readonly Dictionary<Fingerprint, int> _typeOfCode = [];

    // Scratch: the intersections of the current code with each authored type, and which types are its members
    // and which are above it, each marked with the current type.
    private readonly Fingerprint[] _intersections;
    private readonly List<int> _touched = [];
    private readonly int[] _memberOf;
    private readonly int[] _above;

    /// <param name="parents">The supertypes of each type, which all come before it.</param>
    /// <param name="cancellation">Stops the work.</param>
    public GlbClosure(int[][] parents, CancellationToken cancellation)
    {
        _authored = parents.Length;
        _parents = parents;
        _ancestors = AncestorsOf(parents);
        _nearestJoin = new int[_authored];
        _nearestJoin[0] = -1;
        for (var type = 1; type < _authored; type++)
        {
            _nearestJoin[type] = parents[type].Length > 1 ? type : _nearestJoin[parents[type][0]];
        }

        _keys = [.. Enumerable.Range(0, _authored).Select(Fingerprint.Of)];
        var joinAncestors =
            _ancestors.Select((ancestors, type) => _nearestJoin[type] == type ? ancestors : []).ToList();
        _codes = [.. Graphs.Reversed(joinAncestors, _authored).Select(code => code.ToArray())];
        foreach (var join in Enumerable.Range(0, _authored).Where(type => _nearestJoin[type] == type))
        {
            _typeOfCode[_codes[join].Aggregate(default(Fingerprint), (sum, member) => sum + _keys[member])] = join;
        }

        Children = [.. Graphs.Reversed(parents, _authored)];
        _intersections = new Fingerprint[_authored];
        _memberOf = new int[_authored];
        _above = new int[_authored];
        for (var type = 1; type < _codes.Count; type++)
        {
            cancellation.ThrowIfCancellationRequested();
            Intersect(type);
        }
    }

    /// <summary>For the authored types and then the new ones: subtypes, with all immediate ones, maybe twice.</summary>
    public List<List<int>> Children { get; }

    /// <summary>For each new type, the nearest authored types above it.</summary>
    public List<int[]> Supertypes { get; } = [];

    /// <summary>For each type, itself and its ancestors, in ascending order.</summary>
    private static int[][] AncestorsOf(int[][] parents)
    {
        var ancestors = new int[parents.Length][];
        var seenFor = new int[parents.Length];
        List<int> found = [];
        var links = 0L;
        for (var type = 0; type < parents.Length; type++)
        {
            found.Clear();
            foreach (var parent in parents[type])
            {
                foreach (var ancestor in ancestors[parent])
                {
                    if (seenFor[ancestor] != type)
                    {
                        seenFor[ancestor] = type;
                        found.Add(ancestor);
                    }
                }
            }

            found.Sort();
            ancestors[type] = [.. found, type];
            if ((links += found.Count) > MaxAncestorLinks)
            {
                throw new GrammarLimitException($"more than {MaxAncestorLinks} pairs of a type and a supertype");
            }
        }

        return ancestors;
    }

    private void Intersect(int type)
    {
        var (code, isAuthored) = (_codes[type], type < _authored);
        if (isAuthored && code.Length < 2)
        {
            return;
        }

        Deliver(type, code);
        foreach (var other in _touched)
        {
            var isAbove = isAuthored ? IsAncestor(other, type) : _intersections[other].Count == code.Length;
            _above[other] = isAbove ? type : 0;
        }

        // An intersection with a lower type is reached from the one with its parent, so only the highest are taken.
        var children = Children[type];
        foreach (var other in _touched)
        {
            var shared = _intersections[other];
            _intersections[other] = default;
            if (_above[other] != type && AreAbove(_parents[other], type))
            {
                var isBelow = (_nearestJoin[other] >= 0 && _memberOf[_nearestJoin[other]] == type)
                    || (isAuthored && IsAncestor(type, other));
                children.Add(isBelow ? other : TypeOf(shared, code, other));
            }
        }

        if (!isAuthored)
        {
            AddNearestSupertypes(type);
        }
    }

    private bool IsAncestor(int ancestor, int type) => Array.BinarySearch(_ancestors[type], ancestor) >= 0;

    private bool AreAbove(int[] others, int type)
    {
        var count = 0;
        while (count < others.Length && _above[others[count]] == type)
        {
            count++;
        }

        return count == others.Length;
    }

    private void AddNearestSupertypes(int type)
    {
        var supertypes = _touched.FindAll(other => _above[other] == type);
        supertypes.ForEach(supertype => Array.ForEach(_parents[supertype], parent => _above[parent] = 0));
        supertypes.RemoveAll(supertype => _above[supertype] != type);
        supertypes.ForEach(supertype => Children[supertype].Add(type));
        Supertypes.Add([.. supertypes]);
    }

    private void Deliver(int type, int[] code)
    {
        _touched.Clear();
        foreach (var member in code)
        {
            _memberOf[member] = type;
            var key = _keys[member];
            foreach (var ancestor in _ancestors[member])
            {
                ref var intersection = ref _intersections[ancestor];
                if (intersection.Count == 0)
                {
                    _touched.Add(ancestor);
                }

                intersection += key;
            }
        }
    }

    /// <summary>The type for the intersection of a code with another type's; a new one if need be.</summary>
    private int TypeOf(Fingerprint fingerprint, int[] code, int other)
    {
        if (_typeOfCode.TryGetValue(fingerprint, out var known))
        {
            return known;
        }

        if (_codes.Count - _authored == MaxGlbTypes)
        {
            throw new GrammarLimitException($"a hierarchy that needs more than {MaxGlbTypes} greatest lower bounds");
        }

        var (small, large) = code.Length < _codes[other].Length ? (code, _codes[other]) : (_codes[other], code);
        _codes.Add(Array.FindAll(small, member => Array.BinarySearch(large, member) >= 0));
        Children.Add([]);
        return _typeOfCode[fingerprint] = _codes.Count - 1;
    }

    /// <summary>A set as its size and the sum of its members' 128-bit keys.</summary>
    private readonly record struct Fingerprint(ulong Low, ulong High, int Count)
    {
        public static Fingerprint operator +(Fingerprint a, Fingerprint b) =>
            new(a.Low + b.Low, a.High + b.High, a.Count + b.Count);

        public static Fingerprint Of(int member) =>
            new(Scramble((2UL * (uint)member) + 1), Scramble((2UL * (uint)member) + 2), 1);

        private static ulong Scramble(ulong value)
        {
            for (var round = 0; round < 4; round++)
            {
                value = Bits.Mix(value ^ (value >> 29));
            }

            return value;
        }
    }
}
