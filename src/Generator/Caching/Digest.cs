using System.Security.Cryptography;
using System.Text;

namespace GrammarGen.Generator.Caching;

/// <summary>SHA-256, in hexadecimal.</summary>
internal static class Digest
{
    public const int Length = 64;

    public static string Of(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        return Of(bytes, 0, bytes.Length);
    }

    public static string Of(byte[] bytes, int start, int count)
    {
#if NET
        return Convert.ToHexString(SHA256.HashData(bytes.AsSpan(start, count)));
#else
        using var sha = SHA256.Create();
        return BitConverter.ToString(sha.ComputeHash(bytes, start, count)).Replace("-", "");
#endif
    }
}
