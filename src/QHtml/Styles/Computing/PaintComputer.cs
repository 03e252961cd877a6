using System.Numerics;
using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Works out one paint style: what the tag's attributes say, then the CSS.</summary>
internal sealed class PaintComputer(Evaluator evaluator, Winners winners, ComputedStyle parent)
{
    private readonly PaintStyle _paint = new();

    public static bool IsNeeded(Look look, Winners winners, ComputedStyle parent) =>
        winners.HasPaint
        || OwnSettings.HasAny(look.Attributes, StylePart.Paint)
        || (parent.IsSection && parent.Paint != PaintStyle.Default);

    public PaintStyle Compute(Look look)
    {
        if (evaluator.Pixels(look.Attributes[Setting.Radius]) is { } pixels)
        {
            var radius = new LengthPair(Length.FromPixels(pixels), Length.FromPixels(pixels));
            _paint.TopLeftRadius = _paint.TopRightRadius = _paint.BottomRightRadius = _paint.BottomLeftRadius = radius;
        }

        new BackgroundComputer(evaluator, winners, parent.Paint).Compute(look.Attributes, _paint);
        if (parent.IsSection && _paint.BackgroundColor.IsTransparent && _paint.Backgrounds.Length == 0)
        {
            _paint.BackgroundColor = parent.Paint.BackgroundColor;
            _paint.Backgrounds = parent.Paint.Backgrounds;
        }

        foreach (var property in winners.Declared)
        {
            var value = winners[property]!;
            Set(property, value, value == Term.Inherit ? parent.Paint : value == Term.Initial ? PaintStyle.Default : null);
        }

        return _paint;
    }

    private static float Radians(float degrees) => degrees % 360 * MathF.PI / 180;

    private static Vector2 Bounded(Vector2 vector) => new(Evaluator.Within(vector.X), Evaluator.Within(vector.Y));

    private static Matrix3x2 Bounded(Matrix3x2 matrix) => new(
        Evaluator.Within(matrix.M11), Evaluator.Within(matrix.M12), Evaluator.Within(matrix.M21), Evaluator.Within(matrix.M22),
        Evaluator.Within(matrix.M31), Evaluator.Within(matrix.M32));

    // "from" is the style to copy the property from, or null where the value is a real one.
    private void Set(Property property, Term value, PaintStyle? from)
    {
        switch (property)
        {
            case Property.TopLeftRadius: _paint.TopLeftRadius = from?.TopLeftRadius ?? evaluator.Sizes(value); break;
            case Property.TopRightRadius: _paint.TopRightRadius = from?.TopRightRadius ?? evaluator.Sizes(value); break;
            case Property.BottomRightRadius: _paint.BottomRightRadius = from?.BottomRightRadius ?? evaluator.Sizes(value); break;
            case Property.BottomLeftRadius: _paint.BottomLeftRadius = from?.BottomLeftRadius ?? evaluator.Sizes(value); break;
            case Property.BoxShadow: _paint.Shadows = from?.Shadows ?? evaluator.Shadows(value); break;
            case Property.Opacity: _paint.Opacity = from?.Opacity ?? evaluator.Number(value, 0, 1); break;
            case Property.Transform: _paint.Transform = from is null ? TransformOf(value) : from.Transform; break;
            case Property.TransformOrigin: _paint.TransformOrigin = from?.TransformOrigin ?? evaluator.Point(value); break;
            case Property.ObjectFit: _paint.ObjectFit = from?.ObjectFit ?? (ObjectFit)value.Number; break;
            case Property.ObjectPosition: _paint.ObjectPosition = from?.ObjectPosition ?? evaluator.Point(value); break;
        }
    }

    // The last step of the list is the first that a point goes through.
    private Transform TransformOf(Term steps)
    {
        var matrix = Matrix3x2.Identity;
        var perWidth = Vector2.Zero;
        var perHeight = Vector2.Zero;
        foreach (var step in steps.Parts)
        {
            var parts = evaluator.Pick(step).Parts;
            if ((TransformStep)parts[0].Number == TransformStep.Translate)
            {
                perWidth += Vector2.TransformNormal(new Vector2(evaluator.Length(parts[1]).Percent / 100, 0), matrix);
                perHeight += Vector2.TransformNormal(new Vector2(0, evaluator.Length(parts[2]).Percent / 100), matrix);
            }

            matrix = Bounded(MatrixOf(parts) * matrix);
        }

        return new Transform(matrix, Bounded(perWidth), Bounded(perHeight));
    }

    private Matrix3x2 MatrixOf(Term[] step)
    {
        return (TransformStep)step[0].Number switch
        {
            TransformStep.Translate => Matrix3x2.CreateTranslation(Argument(1), Argument(2)),
            TransformStep.Scale => Matrix3x2.CreateScale(Argument(1), Argument(2)),
            TransformStep.Rotate => Matrix3x2.CreateRotation(Radians(Argument(1))),
            TransformStep.Skew => Matrix3x2.CreateSkew(Radians(Argument(1)), Radians(Argument(2))),
            _ => new Matrix3x2(Argument(1), Argument(2), Argument(3), Argument(4), Argument(5), Argument(6)),
        };

        float Argument(int index) => evaluator.Number(step[index]);
    }
}
