"""Writes UnicodeTables.cs from Python's Unicode Character Database: python3 UnicodeTables.py > UnicodeTables.cs"""
import textwrap
import unicodedata as ucd

chars = [chr(c) for c in range(0x110000)]
parts = {c: d.split() for c in chars if (d := ucd.decomposition(c)) and not d.startswith("<")}
composed = {c for c in parts if ucd.normalize("NFC", c) == c}
seconds = {chr(int(parts[c][1], 16)) for c in composed}
seconds |= {chr(c) for c in [*range(0x1161, 0x1176), *range(0x11A8, 0x11C3)]}


def runs(value):
    """The (first, last, value) of each run of code points that have one true value."""
    found = []
    for code, c in enumerate(chars):
        if v := value(c):
            if found and found[-1][1:] == [code - 1, v]:
                found[-1][1] = code
            else:
                found.append([code, code, v])
    return found


def table(name, summary, rows):
    lines = textwrap.wrap(" ".join(".".join(f"{n:X}" for n in row) for row in rows), 112)
    print(f'\n    /// <summary>{summary}</summary>\n    public const string {name} = """')
    print("".join(f"        {line}\n" for line in lines) + '        """;')


def mappings(among):
    return [[ord(c), *(int(p, 16) for p in parts[c])] for c in sorted(among)]


def is_unsettled(c):
    return c <= "\uffff" and bool(
        ucd.combining(c) or c in seconds or (c in parts and c not in composed) or ucd.category(c) == "Cs")


print(f"""// Written by UnicodeTables.py from the Unicode Character Database {ucd.unidata_version}.
// The data is copyright Unicode, Inc., under the Unicode License: https://www.unicode.org/license.txt
namespace GrammarGen.Text;

/// <summary>What normalisation needs to know. A table has rows of hexadecimal numbers with dots between them.</summary>
internal static class UnicodeTables
{{
    /// <summary>The first of each run of units that NFC may change or move, and the first after it.</summary>
    public const string Unsettled =""")
edges = "".join(f"\\u{first:04X}\\u{last + 1:04X}" for first, last, _ in runs(is_unsettled))
print("        " + "\n        + ".join(f'"{line}"' for line in textwrap.wrap(edges, 108)) + ";")
table("Classes", "First, last, and their canonical combining class.", runs(ucd.combining))
table("Compositions", "A character, and the two that NFC makes it of.", mappings(composed))
table("Exclusions", "A character that NFC never has, and the one or two that it stands for.",
      mappings(parts.keys() - composed))
print("}")
