using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Works out a background's colour and layers, from BGCOLOR, GFC and BACKGROUND, and from the lists of CSS.</summary>
internal sealed class BackgroundComputer(Evaluator evaluator, Winners winners, PaintStyle parent)
{
    private const int RepeatsAcross = 1;
    private const int RepeatsDown = 2;

    private static readonly BackgroundLayer Plain = new();

    public void Compute(Node own, PaintStyle paint)
    {
        var fill = own.Kind is NodeKind.Span or NodeKind.Style ? null : evaluator.Color(own[Setting.FillColor]);
        var end = evaluator.Color(own[Setting.GradientColor]);
        paint.BackgroundColor = winners[Property.BackgroundColor] switch
        {
            null => end is null ? fill ?? default : default,
            { Kind: TermKind.Initial } => default,
            { Kind: TermKind.Inherit } => parent.BackgroundColor,
            var color => evaluator.Color(color),
        };

        paint.HasBackgroundColor = fill is not null || winners[Property.BackgroundColor] is { Kind: not TermKind.Initial };
        var layers = winners[Property.BackgroundImage] switch
        {
            null => OwnLayers(own, fill, end),
            { Kind: TermKind.Inherit } => Array.ConvertAll(parent.Backgrounds, layer => new BackgroundLayer
            {
                Picture = layer.Picture,
                Gradient = layer.Gradient,
            }),
            var images => Array.ConvertAll(images.Parts, image => LayerOf(evaluator.Pick(image))),
        };
        for (var i = 0; i < layers.Length; i++)
        {
            Place(layers[i], i);
        }

        paint.BackgroundClip = ClipOf(Math.Max(0, layers.Length - 1));
        paint.Backgrounds = Array.FindAll(layers, layer => layer.Picture is not null || layer.Gradient is not null);
    }

    // QHTML's own fills start at the corner of the border.
    private static BackgroundLayer[] OwnLayers(Node own, StyleColor? start, StyleColor? end)
    {
        var layers = new List<BackgroundLayer>();
        if (own.Has(Setting.Source) || own.Has(Setting.Resource))
        {
            layers.Add(new BackgroundLayer { Picture = own, IsOfAttribute = true });
        }

        if (end is not null)
        {
            var gradient = new LinearGradient
            {
                Angle = own[Setting.GradientVertical].Number != 0 ? 180 : 90,
                Stops = [new(start ?? new StyleColor(0xFF000000), Length.Auto), new(end.Value, Length.Auto)],
            };
            layers.Add(new BackgroundLayer { Gradient = gradient, IsOfAttribute = true });
        }

        return [.. layers];
    }

    private static Node PictureOf(Term picture)
    {
        var source = picture.Parts[0];
        return new Node(NodeKind.Block)
            .Set(Setting.Source, source.Text is { } file ? Value.Of(file) : source.Slot)
            .Set(Setting.Line, Value.Of(picture.Parts[1].Number))
            .Set(Setting.Column, Value.Of(picture.Parts[2].Number));
    }

    private BackgroundLayer LayerOf(Term image) => image.Kind switch
    {
        TermKind.Picture => new BackgroundLayer { Picture = PictureOf(image) },
        TermKind.LinearGradient or TermKind.RadialGradient => new BackgroundLayer { Gradient = GradientOf(image) },
        _ => new BackgroundLayer(),
    };

    private Gradient GradientOf(Term image)
    {
        var parts = image.Parts;
        Gradient gradient = image.Kind == TermKind.LinearGradient
            ? new LinearGradient { Angle = evaluator.Number(parts[1]), CornerX = (int)parts[2].Number, CornerY = (int)parts[3].Number }
            : new RadialGradient
            {
                IsCircle = parts[1].Number != 0,
                Extent = (RadialExtent)parts[2].Number,
                Radius = new LengthPair(evaluator.Size(parts[3]), evaluator.Size(parts[4])),
                Center = new LengthPair(evaluator.Length(parts[5]), evaluator.Length(parts[6])),
            };
        gradient.IsRepeating = image.Number != 0;
        gradient.Stops = Array.ConvertAll(parts[0].Parts, StopOf);
        return gradient;
    }

    private GradientStop StopOf(Term stop) => new(evaluator.Color(stop.Parts[0]), evaluator.Length(stop.Parts[1]));

    private void Place(BackgroundLayer layer, int index)
    {
        var size = ValueOf(Property.BackgroundSize, index, out var from);
        layer.Fit = size is null ? from.Fit : size.Kind == TermKind.Keyword ? (BackgroundFit)size.Number : BackgroundFit.Sized;
        layer.Size = size is { Kind: TermKind.List } ? evaluator.Sizes(size) : from.Size;

        var x = ValueOf(Property.BackgroundPositionX, index, out from) is { } across ? evaluator.Length(across) : from.Position.X;
        var y = ValueOf(Property.BackgroundPositionY, index, out from) is { } down ? evaluator.Length(down) : from.Position.Y;
        layer.Position = new LengthPair(x, y);

        var repeat = (int?)ValueOf(Property.BackgroundRepeat, index, out from)?.Number;
        layer.RepeatsX = repeat is null ? from.RepeatsX : (repeat & RepeatsAcross) != 0;
        layer.RepeatsY = repeat is null ? from.RepeatsY : (repeat & RepeatsDown) != 0;

        var origin = (BoxArea?)ValueOf(Property.BackgroundOrigin, index, out from)?.Number;
        layer.Origin = origin ?? (layer.IsOfAttribute ? BoxArea.BorderBox : from.Origin);
        layer.Clip = ClipOf(index);
    }

    private BoxArea ClipOf(int index) => winners[Property.BackgroundClip] == Term.Inherit
        ? parent.BackgroundClip
        : (BoxArea?)ValueOf(Property.BackgroundClip, index, out _)?.Number ?? BoxArea.BorderBox;

    // A layer's part of a list, which repeats where it is short. Null where the layer copies it "from" another.
    private Term? ValueOf(Property property, int index, out BackgroundLayer from)
    {
        var list = winners[property];
        var inherits = list == Term.Inherit && parent.Backgrounds.Length > 0;
        from = inherits ? parent.Backgrounds[index % parent.Backgrounds.Length] : Plain;
        var value = list is { Kind: TermKind.List } ? list.Parts[index % list.Parts.Length] : null;
        return value == Term.Initial ? null : value;
    }
}
