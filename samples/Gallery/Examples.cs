using System.Globalization;
using Gallery.Views;

namespace Gallery;

/// <summary>Each view with the data that the gallery shows in it.</summary>
internal static class Examples
{
    /// <summary>A label printer has 203 dots to the inch, and a view 96 pixels.</summary>
    public const float PrinterScale = 203f / 96;

    private static readonly DateOnly Today = new(2026, 3, 14);

    public static PumpTip PumpTip() => new() { Name = "Pump 7", Pressure = 4.21 };

    public static SocialCard SocialCard() => new()
    {
        Title = "Nine days on foot around the northern lakes, and what we would pack next time",
        Author = "Trail notes",
        Published = Today,
    };

    public static RankCard RankCard()
    {
        var avatar = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Art", "avatar.jpg"));
        var player = new Player("wanderer_of_the_northern_lakes", avatar, Rank: 12, Level: 27, Points: 6840, NextLevel: 9500);
        return new() { Player = player };
    }

    public static Badge Badge() => new() { Label = "build", Message = "passing" };

    public static ShippingLabel ShippingLabel() => new()
    {
        Parcel = new Parcel(
            Number: "FS 4821 0937 55",
            Sender: "Fellside Outfitters\n4 Quarry Lane, Exampleton",
            Name: "Lakeside Hostel, reception",
            Address: "ul. Przykładowa 12\n00-950 Warszawa\nPoland",
            Kilograms: 2.4),
    };

    public static ItemTip ItemTip(Rarity rarity) => new()
    {
        Item = rarity switch
        {
            Rarity.Legendary => new(
                "Edge of the Last Ember", rarity, [new("Damage", 148), new("Speed", -5)], "Still warm, after a thousand winters."),
            Rarity.Rare => new("Frostbite", rarity, [new("Damage", 61)]),
            _ => new("Practice sword", rarity, [new("Damage", 4)]),
        },
    };

    public static OrdersChart Chart(string title = "Web shop", int day = 10) =>
        new(title, [1840, 1905, 1870, 2010, 1985, 2120, 2060, 1990, 2150, 2240, 2195, 2310, 2280, 2415], day);

    public static DeliveryCard DeliveryCard(string language, QHtmlTheme theme) => new()
    {
        Customer = "Lakeside Hostel",
        Parcels = 3,
        Due = Today.AddDays(3),
        Percent = 65,
        Options = new QHtmlOptions { Culture = CultureInfo.GetCultureInfo(language), Theme = theme },
    };

    public static Receipt Receipt() => new()
    {
        Order = new Order(
            Number: 318,
            Placed: Today.ToDateTime(new TimeOnly(12, 5)),
            Lines: [new(2, "Flat white", 3.80m, "oat milk"), new(1, "Cardamom bun", 4.20m), new(1, "Beans & filter <250 g>", 11.50m)]),
    };
}
