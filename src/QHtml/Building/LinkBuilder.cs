using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Building;

/// <summary>Which links are in force. Links count from 1, and 0 is none.</summary>
/// <param name="Link">The one that content joins.</param>
/// <param name="TextStart">Where it starts in the plain text.</param>
/// <param name="TableLink">The one that encloses the table being built.</param>
internal readonly record struct LinkState(int Link, int TextStart, int TableLink);

/// <summary>Starts and ends links.</summary>
internal sealed class LinkBuilder(BoxTree tree, NodeReader reader)
{
    public LinkState State;

    public void Start(Node node)
    {
        End();
        var href = reader.Text(node, Setting.Href) ?? "";
        var name = node[Setting.Name].Text;
        var owner = reader.Frame.View.Callbacks;

        // Each cell of a linked table starts the link again, and they are all one link.
        var table = State.TableLink == 0 ? null : tree.Links[State.TableLink - 1];
        if (table is not null && table.Owner == owner && table.Href == href && table.Name == name)
        {
            State = State with { Link = State.TableLink };
            return;
        }

        tree.HasParts = true;
        tree.Links.Add(new QHtmlLink(owner, node[Setting.Callback].Text) { Href = href, Name = name, Items = reader.LoopItems() });
        State = State with { Link = tree.Links.Count, TextStart = tree.Chars.Count };
    }

    public void End()
    {
        if (State.Link != 0 && State.Link != State.TableLink)
        {
            var start = Math.Min(State.TextStart, tree.Chars.Count);
            tree.Links[State.Link - 1].Text = tree.Hidden.Omit(tree.Chars.Slice(0), start).Trim();
        }

        State = State with { Link = 0 };
    }

    /// <summary>Goes back to an earlier state, after a nested view or a TXT's markup, whose own links end with it.</summary>
    public void Restore(in LinkState earlier)
    {
        if (State.Link != earlier.Link)
        {
            End();
        }

        State = earlier;
    }

    /// <summary>Starts the link that encloses a table, and gives the state for <see cref="EndTable"/>.</summary>
    public LinkState StartTable(Node table)
    {
        Start(table);
        var started = State;
        State = State with { Link = 0, TableLink = State.Link };
        return started;
    }

    public void EndTable(in LinkState started)
    {
        State = started;
        End();
    }
}
