using System.Globalization;

namespace GrammarGen.Tests.Support;

internal static class Cultures
{
    /// <summary>With signs that no parser of numbers would take, in case the system has no data on cultures.</summary>
    public static CultureInfo Odd(string name) => new(name)
    {
        NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "\u2212" },
    };

    public static T Under<T>(CultureInfo culture, Func<T> work)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
