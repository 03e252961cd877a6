using QRCoder;

namespace Gallery;

internal sealed record Parcel(string Number, string Sender, string Name, string Address, double Kilograms)
{
    public string Link => "https://example.org/track/" + Uri.EscapeDataString(Number);

    /// <summary>A PNG with one pixel for each square. The label enlarges it.</summary>
    public byte[] QrCode => PngByteQRCodeHelper.GetQRCode(Link, QRCodeGenerator.ECCLevel.M, size: 1);
}
