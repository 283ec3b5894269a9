using System.Text;
using System.Text.RegularExpressions;

namespace GrammarGen.Tokenization;

/// <summary>
/// The text under rewriting, with each character's origin in the input. Groups that a replacement keeps in their order
/// carry their origins along. All else in a replacement stands for the matched text between the groups around it.
/// </summary>
internal sealed class ReppText
{
    private readonly StringBuilder _nextText = new();
    private Origin[] _origins;
    private Origin[] _nextOrigins = [];
    private bool _hasMasks;

    public ReppText(string input)
    {
        Text = input;
        _origins = new Origin[input.Length];
        for (int i = 0; i < input.Length; i++)
        {
            _origins[i] = new Origin(i, i + 1);
        }
    }

    private enum Masking : byte
    {
        None,
        First,
        Continued,
    }

    public string Text { get; private set; }

    public void Mask(GrammarRegex pattern, ReppLimits limits)
    {
        for (Match? match = pattern.Match(Text); match != null; match = pattern.NextMatch(match))
        {
            limits.CheckTime(pattern.Description);
            for (int i = match.Index; i < match.Index + match.Length; i++)
            {
                bool isFirst = i == match.Index && _origins[i].Masking != Masking.Continued;
                _origins[i] = _origins[i] with { Masking = isFirst ? Masking.First : Masking.Continued };
                _hasMasks = true;
            }
        }
    }

    public void Rewrite(GrammarRegex pattern, ReplacementPart[] replacement, ReppLimits limits)
    {
        Match? match = pattern.Match(Text);
        limits.CheckTime(pattern.Description);
        if (match == null)
        {
            return;
        }

        _nextText.Clear();
        int done = 0;
        for (; match != null; match = pattern.NextMatch(match))
        {
            Keep(done, match.Index);
            done = match.Index;
            int mark = _nextText.Length;
            if (TryReplace(match, replacement))
            {
                done += match.Length;
            }
            else
            {
                _nextText.Length = mark;
            }

            limits.CheckLength(pattern.Description, _nextText.Length);
        }

        Keep(done, Text.Length);
        Text = _nextText.ToString();
        (_origins, _nextOrigins) = (_nextOrigins, _origins);
    }

    public List<Token> Split(GrammarRegex separator, ReppLimits limits)
    {
        var tokens = new List<Token>();
        int start = 0;
        for (Match? match = separator.Match(Text); ; match = separator.NextMatch(match))
        {
            limits.CheckTime(separator.Description);
            int end = match?.Index ?? Text.Length;
            if (end > start)
            {
                Origin origin = OriginOf(start, end);
                tokens.Add(new Token(Text.Substring(start, end - start), origin.Start, origin.End));
            }

            if (match == null)
            {
                return tokens;
            }

            start = end + match.Length;
        }
    }

    private static bool UsesGroupIn(Match match, ReadOnlySpan<ReplacementPart> parts, int start, int end)
    {
        foreach (ReplacementPart part in parts)
        {
            if (part.Literal == null
                && match.Groups[part.Group] is { Length: > 0, Index: var index } && index >= start && index < end)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>False if the replacement would change masked text; what was appended must then be taken back.</summary>
    private bool TryReplace(Match match, ReplacementPart[] replacement)
    {
        int done = match.Index;
        int end = match.Index + match.Length;
        int newText = _nextText.Length;
        bool isInOrder = true;
        for (int i = 0; i < replacement.Length; i++)
        {
            if (replacement[i].Literal is { } literal)
            {
                _nextText.Append(literal);
            }
            else if (match.Groups[replacement[i].Group] is { Success: true } group)
            {
                isInOrder &= !UsesGroupIn(match, replacement.AsSpan(i + 1), done, group.Index);
                if (!isInOrder || group.Index < done || group.Index + group.Length > end)
                {
                    _nextText.Append(Text, group.Index, group.Length);
                    continue;
                }

                if (!TrySubstitute(done, group.Index, newText))
                {
                    return false;
                }

                done = group.Index + group.Length;
                Keep(group.Index, done);
                newText = _nextText.Length;
            }
        }

        return TrySubstitute(done, end, newText);
    }

    /// <summary>Lets all that was appended from <paramref name="newText"/> on stand for a stretch of text.</summary>
    private bool TrySubstitute(int start, int end, int newText)
    {
        if (start == end && newText == _nextText.Length)
        {
            return true;
        }

        if (_hasMasks && TouchesMask(start, end))
        {
            return false;
        }

        // Rules spell out the spaces around a word on both of their sides; those are not part of the word's span.
        Reserve();
        int newEnd = _nextText.Length;
        while (start < end && newText < newEnd && Text[start] == ' ' && _nextText[newText] == ' ')
        {
            _nextOrigins[newText++] = _origins[start++];
        }

        while (start < end && newText < newEnd && Text[end - 1] == ' ' && _nextText[newEnd - 1] == ' ')
        {
            _nextOrigins[--newEnd] = _origins[--end];
        }

        _nextOrigins.AsSpan(newText, newEnd - newText).Fill(OriginOf(start, end));
        return true;
    }

    private bool TouchesMask(int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            if (_origins[i].Masking != Masking.None)
            {
                return true;
            }
        }

        return end < Text.Length && _origins[end].Masking == Masking.Continued;
    }

    private void Keep(int start, int end)
    {
        int at = _nextText.Length;
        _nextText.Append(Text, start, end - start);
        Reserve();
        Array.Copy(_origins, start, _nextOrigins, at, end - start);
    }

    private void Reserve()
    {
        if (_nextOrigins.Length < _nextText.Length)
        {
            Array.Resize(ref _nextOrigins, 2 * Math.Max(_nextText.Length, Text.Length));
        }
    }

    /// <summary>The input that a stretch comes from. Inserted characters do not widen it.</summary>
    private Origin OriginOf(int start, int end)
    {
        int first = start;
        while (first < end && _origins[first].IsEmpty)
        {
            first++;
        }

        if (first == end)
        {
            int place = start < end ? _origins[start].Start : start > 0 ? _origins[start - 1].End : 0;
            return new Origin(place, place);
        }

        while (_origins[end - 1].IsEmpty)
        {
            end--;
        }

        return new Origin(_origins[first].Start, _origins[end - 1].End);
    }

    private readonly record struct Origin(int Start, int End, Masking Masking = Masking.None)
    {
        public bool IsEmpty => Start == End;
    }
}
