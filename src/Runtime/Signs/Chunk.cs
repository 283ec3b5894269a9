using System.Runtime.InteropServices;
using GrammarGen.Unification;

namespace GrammarGen.Signs;

/// <summary>
/// A block of native memory for signs or the memo. These are read all over, so on Linux a chunk asks for huge pages,
/// which spare most page faults and misses in the address cache. Whoever makes a chunk frees it, once.
/// </summary>
internal readonly unsafe partial struct Chunk
{
    /// <summary>The size of a huge page.</summary>
    public const int StandardCells = 1 << 19;

    private readonly nint _block;

    /// <param name="cells">The size.</param>
    /// <param name="isHuge">False if little of it may be used, since a huge page is cleared and paid for whole.</param>
    public Chunk(int cells, bool isHuge)
    {
        var bytes = (nint)cells * sizeof(int);
        var alignment = isHuge ? StandardCells * sizeof(int) : 64;
        _block = Marshal.AllocHGlobal(bytes + alignment);
        Start = new Node((int*)((_block + alignment - 1) & -(nint)alignment));
        Cells = cells;
#if NET
        if (isHuge && OperatingSystem.IsLinux())
        {
            const int UseHugePages = 14;
            _ = madvise(Start.Address, bytes, UseHugePages);
        }
#endif
    }

    /// <summary>Aligned to a cache line.</summary>
    public Node Start { get; }

    public int Cells { get; }

    public void Free() => Marshal.FreeHGlobal(_block);

#if NET
    [LibraryImport("libc")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial int madvise(nint address, nint length, int advice);
#endif
}
