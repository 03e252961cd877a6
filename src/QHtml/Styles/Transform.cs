using System.Numerics;

namespace QHtml.Styles;

/// <summary>A list of 2D transforms as one. Only its translation can depend on the box's size.</summary>
internal sealed class Transform(Matrix3x2 matrix, Vector2 shiftPerWidth, Vector2 shiftPerHeight)
{
    /// <summary>The matrix for a border box of this size whose top left is at 0,0. It may have no inverse.</summary>
    public Matrix3x2 For(float width, float height, LengthPair origin)
    {
        var sized = matrix;
        sized.Translation += (shiftPerWidth * width) + (shiftPerHeight * height);
        var pivot = new Vector2(origin.X.Resolve(width), origin.Y.Resolve(height));
        return Matrix3x2.CreateTranslation(-pivot) * sized * Matrix3x2.CreateTranslation(pivot);
    }
}
