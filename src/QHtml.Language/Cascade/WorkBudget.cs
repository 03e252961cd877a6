using QHtml.Language.Css;
using QHtml.Language.Diagnostics;

namespace QHtml.Language.Cascade;

/// <summary>Counts one document's work on its CSS, so that many rules against many elements end in a refusal and not in a wait.</summary>
internal sealed class WorkBudget(CancellationToken cancellation)
{
    private long _spent;

    public bool IsSpent => _spent > CssLimits.Steps;

    public void Spend(int steps = 1)
    {
        cancellation.ThrowIfCancellationRequested();
        _spent += steps;
        if (IsSpent)
        {
            throw new CssLimitException(
                $"Applying the CSS takes more than the limit of {Reporter.Figure(CssLimits.Steps)} steps, so none of it is applied. "
                + "Use fewer rules, or end their selectors in a class.");
        }
    }
}
