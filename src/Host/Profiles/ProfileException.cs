namespace GrammarGen.Host.Profiles;

/// <summary>A profile cannot be read. The message starts with the file and, if one is at fault, the line.</summary>
internal sealed class ProfileException(string file, int? line, string problem)
    : Exception(line is null ? $"{file}: {problem}" : $"{file}:{line}: {problem}");
