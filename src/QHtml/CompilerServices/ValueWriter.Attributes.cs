using System.Collections;
using System.Globalization;
using System.Numerics;
using QHtml.Images;
using QHtml.Values;
using SkiaSharp;

namespace QHtml.CompilerServices;

// Holes that are a whole attribute: colours, sizes, pictures, directions and tests.
public sealed partial class ValueWriter
{
    /// <summary>The truth of a bool.</summary>
    public static bool IsTrue(bool value) => value;

    /// <summary>A number is true unless it is zero.</summary>
    public static bool IsTrue<T>(T value)
        where T : struct, INumberBase<T> => !T.IsZero(value);

    /// <summary>A collection that is a struct is true unless it is empty.</summary>
    public static bool IsTrue<T>(T value, bool _ = false)
        where T : struct, IEnumerable => !value.Equals(default(T)) && HasItems(value);

    /// <summary>An object is true unless it is false, zero, or an empty string or collection.</summary>
    public static bool IsTrue(object value) => value switch
    {
        bool flag => flag,
        string text => text.Length > 0,
        IEnumerable items => HasItems(items),
        _ => !BoxedNumber.TryRead(value, out var number) || number != 0,
    };

    /// <summary>Makes a test of any other value type a build error.</summary>
    [Obsolete("A test takes a bool, a number, a string, a collection or a class. Give the model a bool property and test that.", error: true)]
    public static bool IsTrue(ValueType value) => value is not null;

    /// <summary>Writes a colour.</summary>
    public void Color(int slot, SKColor value) => Write(slot).Number = (uint)value;

    /// <summary>Makes an integer a build error, which would otherwise convert to a colour where it is unsigned.</summary>
    [Obsolete("A colour takes an SKColor, not a number.", error: true)]
    public void Color(int slot, long value) => Write(slot).Number = value;

    /// <summary>Makes any other type a build error.</summary>
    [Obsolete("A colour takes an SKColor.", error: true)]
    public void Color(int slot, object value) => Clear(slot);

    /// <summary>Makes any other type a build error.</summary>
    [Obsolete("This attribute takes a number, such as an int, a double or a decimal.", error: true)]
    public void Number(int slot, object value) => Clear(slot);

    /// <summary>Makes any other type a build error.</summary>
    [Obsolete("A picture takes a string, an SKImage, an SKBitmap, an SKPicture, a byte[] or a ReadOnlyMemory<byte>.", error: true)]
    public void Picture(int slot, object value) => Clear(slot);

    /// <summary>Writes a size.</summary>
    public void Number(int slot, double value) => Write(slot).Number = value;

    /// <summary>Writes a size of a type that does not convert to double by itself.</summary>
    public void Number<T>(int slot, T value)
        where T : struct, INumberBase<T> => Write(slot).Number = double.CreateSaturating(value);

    /// <summary>Writes a picture's file name, or a data: address.</summary>
    public void Picture(int slot, string value) => Write(slot).Object = value;

    /// <summary>Writes a picture, which stays the caller's to dispose.</summary>
    public void Picture(int slot, SKImage value) => Write(slot).Object = Images.Picture.FromImage(value);

    /// <summary>Writes the bytes of a picture's file, which are copied.</summary>
    public void Picture(int slot, byte[] value) => Picture(slot, value.AsMemory());

    /// <summary>Writes the bytes of a picture's file, which are copied.</summary>
    public void Picture(int slot, ReadOnlyMemory<byte> value) => Write(slot).Object = GivenBytes.Of(value);

    /// <summary>Writes a bitmap, whose pixels are copied.</summary>
    public void Picture(int slot, SKBitmap value) => Write(slot).Object = GivenBitmaps.PictureOf(value);

    /// <summary>Writes a recorded drawing, which stays the caller's to dispose.</summary>
    public void Picture(int slot, SKPicture value) => Write(slot).Object = GivenDrawing.PictureOf(value);

    /// <summary>Writes a direction, of which true is right to left.</summary>
    public void Direction(int slot, bool value) => WriteDirection(slot, Directions.Of(value));

    /// <summary>Writes one of DIR's keywords. Other text counts as null.</summary>
    public void Direction(int slot, string value) => WriteDirection(slot, Directions.Of(value));

    /// <summary>Writes the direction that an enum's member names. Any other member counts as null.</summary>
    public void Direction(int slot, Enum value) => WriteDirection(slot, Directions.Of(value));

    /// <summary>Writes the direction of a culture's script.</summary>
    public void Direction(int slot, CultureInfo value) => WriteDirection(slot, Directions.Of(value));

    /// <summary>Makes any other type a build error.</summary>
    [Obsolete("DIR takes a string such as \"rtl\", an enum with such names, a CultureInfo, or a bool that is true for RTL.", error: true)]
    public void Direction(int slot, object value) => Clear(slot);

    internal void WriteDirection(int slot, Language.Templates.Direction? direction)
    {
        ref var written = ref Write(slot);
        written.HasValue = direction is not null;
        written.Number = (int)direction.GetValueOrDefault();
    }

    private static bool HasItems(IEnumerable items)
    {
        if (items is ICollection collection)
        {
            return collection.Count > 0;
        }

        var enumerator = items.GetEnumerator();
        using (enumerator as IDisposable)
        {
            return enumerator.MoveNext();
        }
    }
}
