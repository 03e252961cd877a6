namespace Gallery;

internal enum Rarity { Common, Rare, Legendary }

internal sealed record Bonus(string Name, int Amount);

internal sealed record Item(string Name, Rarity Rarity, IReadOnlyList<Bonus> Bonuses, string Story = "");
