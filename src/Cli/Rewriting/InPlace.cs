namespace GrammarGen.Cli.Rewriting;

/// <summary>
/// Replaces a grammar's files by the edited ones. All copies and new texts are on the disk before the first file is
/// touched, and each is then replaced in one step.
/// </summary>
internal static class InPlace
{
    /// <summary>Returns the paths of the copies.</summary>
    public static List<string> Write(EditedGrammar grammar, string removed)
    {
        List<string> made = [];
        List<(string Target, string Copy, string Partial)> files = [];
        try
        {
            foreach (var (path, bytes) in grammar.Changed)
            {
                var file = new FileInfo(path);
                string target = file.LinkTarget is null ? path : file.ResolveLinkTarget(true)!.FullName;
                string copy = Duplicate(target, ".orig"), partial = Duplicate(target, ".partial");
                using var stream = new FileStream(partial, FileMode.Truncate);
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
                files.Add((target, copy, partial));
            }

            string folder = Path.GetDirectoryName(grammar.Sources.Config.Path)!;
            made.Add(FreeNames.For(Path.Combine(folder, RemovedTypes.FileName)));
            File.WriteAllText(made[^1], removed);
        }
        catch
        {
            made.ForEach(File.Delete);
            throw;
        }

        files.ForEach(file => File.Move(file.Partial, file.Target, overwrite: true));
        return files.ConvertAll(file => file.Copy);

        // A copy has the original's permissions, so a read-only file is refused when its copy is opened.
        string Duplicate(string file, string extension)
        {
            made.Add(FreeNames.For(file + extension));
            File.Copy(file, made[^1]);
            return made[^1];
        }
    }
}
