using System.Globalization;

namespace QHtml.Hosts;

/// <summary>A child control's wish for a CONTROL slot.</summary>
/// <param name="Key">The slot's ID or NAME.</param>
/// <param name="Item">The item of the innermost loop around the slot, or null for any.</param>
internal readonly record struct SlotWish(string? Key, object? Item);

/// <summary>Gives each of a presenter's children the CONTROL slot that it asks for.</summary>
internal static class SlotMatcher
{
    /// <summary>A child whose slot is not shown, or is taken, is left out.</summary>
    public static Dictionary<TChild, QHtmlControl> Match<TChild>(
        IEnumerable<TChild> children, Func<TChild, SlotWish> wishOf, Snapshot? shown)
        where TChild : notnull
    {
        var matches = new Dictionary<TChild, QHtmlControl>();
        if (shown is null || shown.Controls.Count == 0)
        {
            return matches;
        }

        // The view's own slots come before those of nested views, which may use the same IDs.
        var slots = shown.Controls.OrderBy(slot => slot.View != shown.View).ToList();
        var byId = slots.ToLookup(static slot => slot.Id);
        var byName = slots.Where(static slot => slot.Name.Length > 0).ToLookup(static slot => slot.Name);
        var taken = new HashSet<QHtmlControl>();

        // A child that names its item chooses first.
        foreach (var child in children.OrderBy(child => wishOf(child).Item is null))
        {
            var wish = wishOf(child);
            var named = byName[wish.Key ?? ""];
            if (int.TryParse(wish.Key, NumberStyles.Integer, CultureInfo.InvariantCulture, out var id))
            {
                named = byId[id].Concat(named);
            }

            if (named.FirstOrDefault(slot => !taken.Contains(slot) && IsFor(slot, wish.Item)) is { } free)
            {
                taken.Add(free);
                matches[child] = free;
            }
        }

        return matches;
    }

    private static bool IsFor(QHtmlControl slot, object? item) => item is null || (slot.Items is [.., var last] && item.Equals(last));
}
