using EnglishParser;

var result = English.Parse(args.Length > 0 ? string.Join(' ', args) : "Kim saw the dog with the telescope");

Console.WriteLine(result.Error?.Message ?? $"Readings: {result.Readings.Count}");
foreach (var reading in result.Readings.Take(5))
{
    Console.WriteLine(reading.Tree);
    Console.WriteLine(string.Join(", ", reading.Mrs.Relations.Select(relation => relation.Predicate)));
}
