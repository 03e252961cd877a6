using QHtml.Resources;
using Svg;
using Svg.FilterEffects;

namespace QHtml.Svg.Drawing;

/// <summary>Works out what a document comes to with every reference written out, before the library spends the time to do so.</summary>
/// <param name="document">Whole and styled.</param>
/// <param name="images">The data addresses that may be drawn, with the elements that each stands for.</param>
internal sealed class Expansion(SvgDocument document, IReadOnlyDictionary<string, long> images)
{
    // What these take, in elements.
    private const double Segment = 0.02, Stop = 0.05, Character = 0.1, ImageCharacter = 1.0 / 4096;

    // Each circle multiplies the ways through the others.
    private const int CircleLimit = 3;

    private static readonly string[] Once = ["clip-path", "mask", "filter"];
    private static readonly string[] ForEachShape = ["fill", "stroke", "marker-start", "marker-end"];
    private static readonly string[] ForEachPoint = ["marker", "marker-mid"];

    private readonly Dictionary<SvgElement, Size> _sizes = new(ReferenceEqualityComparer.Instance);
    private int _circles;

    /// <exception cref="ContentException">The document is past a limit.</exception>
    public long Check() => (long)SizeOf(document, level: 1).Elements;

    /// <summary>What an element holds, without what references bring in.</summary>
    public double HeldBy(SvgElement element) => _sizes.GetValueOrDefault(element).Held;

    private Size SizeOf(SvgElement? element, int level)
    {
        if (element is null)
        {
            return default;
        }

        if (level > SvgLimits.Depth)
        {
            throw SvgLimits.TooDeep();
        }

        // While it is being measured it has no size, which ends a circle of references as the library does.
        if (!_sizes.TryAdd(element, default))
        {
            var known = _sizes[element];
            _circles += known == default ? 1 : 0;
            return _circles <= CircleLimit ? known : throw ContentException.Damaged("its elements refer to one another in circles");
        }

        var size = Measure(element, level);
        if (size.Depth > SvgLimits.Depth)
        {
            throw SvgLimits.TooDeep();
        }

        return size.Elements <= SvgLimits.Elements ? _sizes[element] = size : throw SvgLimits.TooManyElements();
    }

    private Size Measure(SvgElement element, int level)
    {
        var points = PointsOf(element);
        var own = OwnWeightOf(element) + (points * Segment);
        var size = new Size(own, own, Shapes: element.Children.Count == 0 ? 1 : 0, points, Depth: 1);
        foreach (var child in element.Children)
        {
            var inner = SizeOf(child, level + 1);
            size = size.Around(inner) with { Held = size.Held + inner.Held };
        }

        if (element.TryGetEffectiveHrefString(out var href))
        {
            size = size.Around(SizeOf(Find(href), level + 1));
        }

        size = element is SvgFilter ? size.With(StepsOf(element), times: 1) : size;
        size = WithReferences(size, element, Once, times: 1, level);
        size = WithReferences(size, element, ForEachShape, size.Shapes, level);
        return WithReferences(size, element, ForEachPoint, size.Points, level);
    }

    private Size WithReferences(Size size, SvgElement element, string[] properties, double times, int level)
    {
        foreach (var property in properties)
        {
            var value = OwnStyle.Of(element, property);
            var isColor = value.StartsWith('#') && property is "fill" or "stroke";
            size = isColor ? size : size.With(SizeOf(Find(value), level + 1), times);
        }

        return size;
    }

    /// <summary>A filter's steps make a chain, and one whose result is used twice is followed twice.</summary>
    private static Size StepsOf(SvgElement filter)
    {
        var results = new Dictionary<string, Size>();
        var last = default(Size);
        foreach (var step in filter.Children)
        {
            var size = new Size(1, 0, 0, 0, Depth: 1);
            var inputs = step is SvgMerge ? step.Children.Select(node => OwnStyle.Of(node, "in")) : [OwnStyle.Of(step, "in")];
            var hasSecond = step is SvgBlend or SvgComposite or SvgDisplacementMap;
            foreach (var input in hasSecond ? inputs.Append(OwnStyle.Of(step, "in2")) : inputs)
            {
                var isSource = input is "SourceGraphic" or "SourceAlpha";
                size = size.With(results.GetValueOrDefault(input, isSource ? default : last), times: 1);
            }

            results[OwnStyle.Of(step, "result")] = size;
            results.Remove("");
            last = size;
        }

        return last;
    }

    private SvgElement? Find(string reference)
    {
        var start = reference.IndexOf('#');
        return start < 0 ? null : document.GetElementById(reference[(start + 1)..].Split(')', '"', '\'')[0].Trim());
    }

    private static int PointsOf(SvgElement element) => element switch
    {
        SvgPath path => path.PathData?.Count ?? 0,
        SvgPolygon polygon => (polygon.Points?.Count ?? 0) / 2,
        _ => 0,
    };

    private double OwnWeightOf(SvgElement element) => element switch
    {
        SvgUse => 2,
        SvgGradientStop or SvgGradientServer => Stop,
        SvgTextBase text => 1 + (text.Nodes.OfType<SvgContentNode>().Sum(node => node.Content?.Length ?? 0) * Character),
        global::Svg.SvgImage or global::Svg.FilterEffects.SvgImage when element.TryGetEffectiveHrefString(out var href) => WeightOf(href),
        _ => 1,
    };

    private double WeightOf(string href)
    {
        // CSS can set an href that reading the file did not see.
        if (!images.TryGetValue(href, out var elements) && href.Length > 0 && !href.StartsWith('#'))
        {
            throw new ContentException(ProblemKind.Refused, "sets a picture's address in its CSS, which is not read");
        }

        return 1 + elements + (href.Length * ImageCharacter);
    }

    /// <param name="Elements">With all that references bring in.</param>
    /// <param name="Held">Without that.</param>
    /// <param name="Shapes">Those that would inherit a paint.</param>
    /// <param name="Points">Those that would inherit a marker.</param>
    /// <param name="Depth">Of elements and references.</param>
    private readonly record struct Size(double Elements, double Held, double Shapes, double Points, int Depth)
    {
        public Size With(Size other, double times) =>
            this with { Elements = Elements + (other.Elements * times), Depth = Math.Max(Depth, other.Depth + 1) };

        public Size Around(Size inner) => With(inner, times: 1) with { Shapes = Shapes + inner.Shapes, Points = Points + inner.Points };
    }
}
