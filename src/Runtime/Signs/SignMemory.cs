namespace GrammarGen.Signs;

/// <summary>
/// What a parser remembers, for all its threads. Sentences add to the current <see cref="Generation"/>. Once that has
/// passed the bound, later sentences start a new one. The old one's memory is used again when its last user is done.
/// </summary>
internal sealed class SignMemory : IDisposable
{
    private const long BytesKept = 80L << 20;

    private readonly List<Generation> _generations = [];

    // Also the lock on all the rest.
    private readonly Stack<Chunk> _spare = new();
    private Generation? _current;

    ~SignMemory() => Free();

    public Generation Enter()
    {
        lock (_spare)
        {
            if (_current is null)
            {
                _generations.Add(_current = new Generation(this));
            }

            _current.Users++;
            return _current;
        }
    }

    public void Leave(Generation generation, bool remember)
    {
        lock (_spare)
        {
            if (generation == _current && (!remember || generation.Bytes > BytesKept))
            {
                _current = null;
            }

            if (--generation.Users == 0 && generation != _current)
            {
                _generations.Remove(generation);
                generation.Chunks.ForEach(GiveBack);
            }
        }
    }

    public Chunk Take(int cells, bool isHuge)
    {
        lock (_spare)
        {
            return cells == Chunk.StandardCells && _spare.Count > 0 ? _spare.Pop() : new Chunk(cells, isHuge);
        }
    }

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    private void GiveBack(Chunk chunk)
    {
        if (chunk.Cells == Chunk.StandardCells && _spare.Count < BytesKept / (Chunk.StandardCells * sizeof(int)))
        {
            _spare.Push(chunk);
        }
        else
        {
            chunk.Free();
        }
    }

    private void Free()
    {
        foreach (var chunk in _generations.SelectMany(generation => generation.Chunks).Concat(_spare))
        {
            chunk.Free();
        }

        _generations.Clear();
        _spare.Clear();
    }
}
