using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Primitives;

namespace QHtml.Composing;

/// <summary>A box that is painted out of turn.</summary>
/// <param name="Box">The box.</param>
/// <param name="Order">Its z-index.</param>
/// <param name="Sequence">Its place in the markup, which breaks a tie.</param>
/// <param name="Group">The clips that cut it.</param>
internal readonly record struct Layer(Box Box, int Order, int Sequence, int Group) : IComparable<Layer>
{
    public int CompareTo(Layer other) => Order != other.Order ? Order.CompareTo(other.Order) : Sequence - other.Sequence;
}

/// <summary>Where one stacking context's layers are in the finder.</summary>
internal readonly record struct LayerRange(int Start, int End);

/// <summary>Finds a stacking context's layers, and sorts them from the lowest to the topmost.</summary>
internal sealed class LayerFinder(BoxTree tree, FragmentWriter writer)
{
    private readonly Buffer<Layer> _layers = new();

    public Layer this[int index] => _layers[index];

    public void Reset() => _layers.Clear();

    public LayerRange Find(Box context)
    {
        var start = _layers.Count;
        var outer = writer.Scope;
        Search(context, outer.Group, outer.Group);
        writer.Scope = outer;
        _layers.Slice(start).Sort();
        return new LayerRange(start, _layers.Count);
    }

    /// <param name="box">What is searched.</param>
    /// <param name="group">The clips that cut it.</param>
    /// <param name="absoluteGroup">Those that cut an absolute box, which only its containing block and what is around that can.</param>
    private void Search(Box box, int group, int absoluteGroup)
    {
        StackGuard.Require();
        writer.Scope = new FragmentScope(group, Around: 0);
        Decorator.EnterClip(writer, box);
        group = writer.Scope.Group;
        var holdsAbsolutes = box.IsContainingBlock || box.Has(BoxTraits.IsView);
        absoluteGroup = holdsAbsolutes ? group : absoluteGroup;
        for (var child = box.FirstChild; child is not null; child = child.Next)
        {
            Visit(child, group, absoluteGroup);
        }

        for (var line = box.Geometry.FirstLine; line != 0; line = tree.Lines[line].Next)
        {
            foreach (ref readonly var piece in tree.PiecesOf(tree.Lines[line]))
            {
                if (tree.Items[piece.Item].Kind is ItemKind.Box or ItemKind.Placeholder)
                {
                    Visit(tree[tree.Items[piece.Item].Box], group, absoluteGroup);
                }
            }
        }
    }

    private void Visit(Box box, int group, int absoluteGroup)
    {
        if (!box.Geometry.IsShown)
        {
            return;
        }

        group = box.IsAbsolute ? absoluteGroup : group;
        if (box.IsLayer)
        {
            _layers.Add() = new Layer(box, box.HasZIndex ? box.Style.ZIndex!.Value : 0, _layers.Count, group);
        }

        if (box.Has(BoxTraits.HasLayers) && !box.IsStackingContext)
        {
            Search(box, group, absoluteGroup);
        }
    }
}
