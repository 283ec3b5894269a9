namespace GrammarGen.Host.Profiles;

/// <summary>A column's name and its value, which is a string, a number or null.</summary>
internal readonly record struct Field(string Name, object? Value);
