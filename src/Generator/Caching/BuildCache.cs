using GrammarGen.Compiler;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Generator.Caching;

/// <summary>
/// Builds, keyed by the content of every file that they read and by the compiler's own code. Which files a grammar
/// reads is only known afterwards, so a second entry remembers the list from the last time. An outdated list cannot
/// lead to a wrong build, only to a key that is not there.
/// </summary>
internal sealed class BuildCache(CacheFolder folder)
{
    private static readonly string CompilerIdentity = string.Join(
        " ",
        typeof(HpsgParser).Module.ModuleVersionId,
        typeof(GrammarCompiler).Module.ModuleVersionId,
        typeof(BuildCache).Module.ModuleVersionId);

    /// <param name="request">All that the build depends on apart from files, such as the config's path.</param>
    /// <param name="files">The grammar's files.</param>
    /// <param name="build">Builds the grammar from the files that it is given, if that is needed.</param>
    public GrammarBuild GetOrBuild(string request, ISourceFiles files, Func<ISourceFiles, GrammarBuild> build)
    {
        var recording = new RecordingFiles(files);
        string listKey = Digest.Of($"{CompilerIdentity}\n{request}");
        if (folder.Read(listKey, reader => reader.ReadList(r => r.ReadString())) is { } known
            && folder.Read(KeyOf(known), GrammarBuild.Read) is { } cached)
        {
            return cached;
        }

        var result = build(recording);
        var paths = recording.Paths;
        folder.Write(KeyOf(paths), result.Write);
        folder.Write(listKey, writer => writer.WriteList(paths, writer.Write));
        folder.Trim(keep: [listKey, KeyOf(paths)]);
        return result;

        string KeyOf(IEnumerable<string> list) =>
            Digest.Of(listKey + string.Concat(list.Select(path => $"\n{path}\n{recording.DigestOf(path)}")));
    }
}
