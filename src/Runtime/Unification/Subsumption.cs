namespace GrammarGen.Unification;

/// <summary>
/// Tests whether one structure is at least as general as another. A yes is always right. An open node that says no
/// more than its type does is not recognised as subsuming a leaf; that costs a little packing and no reading.
/// </summary>
internal sealed class Subsumption(Unifier unifier)
{
    // For each node of the general structure, its counterpart's position plus one.
    private int[] _images = [];
    private Node _general;
    private Node _specific;

    public bool Subsumes(Structure general, Structure specific)
    {
        if (_images.Length < general.Length)
        {
            _images = new int[2 * general.Length];
        }

        _images.AsSpan(0, general.Length).Clear();
        (_general, _specific) = (general.Root, specific.Root);
        return unifier.Meet(_general.Type, _specific.Type) == _specific.Type && SlotsSubsume(_general, _specific, 0);
    }

    private bool SlotsSubsume(Node general, Node specific, int depth)
    {
        Heap.CheckDepth(depth);
        var width = general.Width;
        if (width > specific.Width)
        {
            return false;
        }

        for (var slot = 0; slot < width; slot++)
        {
            Node a = general[slot].Resolved, b = specific[slot].Resolved;
            ref var image = ref _images[a.CellsFrom(_general)];
            var position = b.CellsFrom(_specific) + 1;
            if (image != 0)
            {
                if (image != position)
                {
                    return false;
                }

                continue;
            }

            image = position;
            if (unifier.Meet(a.Type, b.Type) != b.Type || (!a.IsLeaf && !SlotsSubsume(a, b, depth + 1)))
            {
                return false;
            }
        }

        return true;
    }
}
