namespace Gallery;

internal sealed record OrderLine(int Quantity, string Name, decimal Price, string? Note = null)
{
    public decimal Amount => Quantity * Price;
}

internal sealed record Order(int Number, DateTime Placed, IReadOnlyList<OrderLine> Lines)
{
    private const decimal TaxRate = 0.09m;

    public decimal Total => Lines.Sum(line => line.Amount);

    public decimal Tax => Total * TaxRate / (1 + TaxRate);
}
