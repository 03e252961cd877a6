namespace QHtml.Svg.Reading;

/// <summary>Bounds the matching of style sheets. The library tries each selector on each element, and each way that it could fit.</summary>
internal sealed class SelectorWork
{
    private const double MatchLimit = 5e6;

    // Few of the ways come to be tried, unless a file is made for it.
    private const double WaysInMatch = 100;

    private readonly Dictionary<(int Ancestors, int Siblings), long> _selectors = [];

    public void Add(string css)
    {
        for (var rest = css.AsSpan(); rest.IndexOf('{') is >= 0 and var open; rest = rest[(open + 1)..])
        {
            var prelude = rest[..open];
            foreach (var selector in prelude[(prelude.LastIndexOfAny("};/") + 1)..].ToString().Split(','))
            {
                var words = selector.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
                var isRule = words is [not ['@', ..], ..];
                var steps = (isRule ? words.Count(word => word is not (">" or "+" or "~")) - 1 : 0, selector.AsSpan().Count('~'));
                _selectors[steps] = _selectors.GetValueOrDefault(steps) + 1;
            }
        }
    }

    public void Check(long elements, int depth)
    {
        var matches = _selectors.Sum(kind =>
            kind.Value * elements * Math.Max(1, Ways(depth, kind.Key.Ancestors) * Ways(elements, kind.Key.Siblings) / WaysInMatch));
        if (matches > MatchLimit)
        {
            throw SvgLimits.Past($"has CSS that takes more than the limit of {MatchLimit:N0} tries of a selector");
        }
    }

    /// <summary>The most ways to choose up to so many among others.</summary>
    private static double Ways(long among, int chosen)
    {
        double ways = 1;
        for (var i = 0; i < Math.Min(chosen, among / 2); i++)
        {
            ways *= (double)(among - i) / (i + 1);
        }

        return ways;
    }
}
