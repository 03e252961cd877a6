using System.Globalization;
using Gallery;
using Gallery.Views;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var folder = Directory.CreateDirectory(args.Length > 0 ? args[0] : Path.Combine("artifacts", "gallery")).FullName;

var pumpTip = Save(Examples.PumpTip(), "pump-tip.png");
var socialCard = Save(Examples.SocialCard(), "social-card.png", scale: 1);
var rankCard = Save(Examples.RankCard(), "rank-card.png");
var badge = Save(Examples.Badge(), "badge.svg", scale: 1);
var label = Save(Examples.ShippingLabel(), "shipping-label.png", Examples.PrinterScale);
Save(label, "shipping-label.pdf", scale: 1);
var receipt = Save(Examples.Receipt(), "receipt.png");
QHtmlView[] items = [.. Enum.GetValues<Rarity>().Select(rarity => Save(Examples.ItemTip(rarity), $"item-{rarity}.png"))];

using var chart = Examples.Chart();
File.WriteAllBytes(Announce("chart.png"), chart.ToPng(scale: 2));

var cards = new List<QHtmlView>();
foreach (var (name, theme) in new[] { ("light", QHtmlTheme.Light), ("dark", QHtmlTheme.Dark) })
{
    foreach (var language in new[] { "en", "pl", "ar" })
    {
        cards.Add(Save(Examples.DeliveryCard(language, theme), $"delivery-{language}-{name}.png"));
    }
}

using var overview = new Overview
{
    Pictures = [File.ReadAllBytes(Path.Combine(folder, "social-card.png")), File.ReadAllBytes(Path.Combine(folder, "chart.png"))],
    Columns = [[label], [rankCard, badge, pumpTip, receipt], items],
    Cards = [.. cards],
};
Save(overview, "overview.png", scale: 1.5f);

QHtmlView Save(QHtmlView view, string name, float scale = 2)
{
    view.Save(Announce(name), scale);
    foreach (var problem in view.Diagnostics)
    {
        Console.WriteLine($"  {problem}");
    }

    return view;
}

string Announce(string name)
{
    var path = Path.Combine(folder, name.ToLowerInvariant());
    Console.WriteLine(path);
    return path;
}
