using System.Runtime.CompilerServices;
using CommunityToolkit.Mvvm.Collections;
using Microsoft.CodeAnalysis;
using QHtml.Generators.Tests.Models;

namespace QHtml.Generators.Tests.Data;

public sealed class ObserveTests
{
    private static readonly TwinViews _views = new(new()
    {
        ["ShelfCard"] = """
            <param name=Shelf type=Shelf observe><param name=Note default="">
            {Shelf.Name}{Note}|{Shelf.Favourite.Weight}|<for each=item in={Shelf.Items}>
            <if test="{item.Weight >= 10 && item.Grade != Grade.Common}">heavy<else>{item.Weight}</if>
            <for each=tag in={item.Tags}>#{tag}</for>;</for>
            """.ReplaceLineEndings(""),
        ["Odd"] = """
            <param name=Shelf type=Shelf observe>
            {Shelf.Pair.Item2.Weight}|<for each=group in={Shelf.Groups}>{group.Key}<for each=item in={group}>{item.Weight}</for></for>
            """,
        ["Deep"] = "<param name=Shelf type=Shelf observe>" + string.Concat(Enumerable.Repeat("<if test={Shelf}>", 14))
            + "<for each=item in={Shelf.Items}>{item.Weight}</for>" + string.Concat(Enumerable.Repeat("</if>", 14)),
        ["Count"] = "<param name=Tally type=Tally observe>{Tally.Count}/{Tally.Next.Count}",
        ["Two"] = "<param name=A type=Tally observe><param name=B type=Tally observe=false><param name=C type=Tally observe>"
            + "{A.Count}{B.Count}",
        ["Holder"] = "<param name=Inner type=QHtmlView>({Inner})",
    });

    public static TheoryData<bool> Kinds => [true, false];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_change_to_any_object_on_a_path_redraws(bool isCompiled)
    {
        var shelf = new Shelf();
        var item = new Item { Weight = 3 };
        using var view = _views.Create("ShelfCard", isCompiled, ("Shelf", shelf));

        AssertFollows(view, () => shelf.Name = "low", "low||");
        AssertFollows(view, () => shelf.Favourite = new Item(), "low|0|");
        AssertFollows(view, () => shelf.Favourite.Weight = 7, "low|7|");
        AssertFollows(view, () => shelf.Items.Add(item), "low|7|3;");
        AssertFollows(view, () => item.Weight = 12, "low|7|12;");
        AssertFollows(view, () => item.Grade = Grade.Rare, "low|7|heavy;");
        AssertFollows(view, () => item.Tags.Add("a"), "low|7|heavy#a;");
        AssertFollows(view, () => shelf.Items = [new Item()], "low|7|0;");
        AssertFollows(view, shelf.Items.Clear, "low|7|");
        view.AssertDrawsAs("low|7|");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Paths_go_through_structs_groups_and_deep_branches(bool isCompiled)
    {
        var shelf = new Shelf { Favourite = new Item(), Items = [new Item()] };
        var group = shelf.Groups.AddGroup("g", new[] { new Item() });
        using var odd = _views.Create("Odd", isCompiled, ("Shelf", shelf));
        using var deep = _views.Create("Deep", isCompiled, ("Shelf", shelf));

        AssertFollows(odd, () => shelf.Favourite.Weight = 1, "1|g0");
        AssertFollows(odd, () => group[0].Weight = 2, "1|g2");
        AssertFollows(odd, () => group.Add(new Item()), "1|g20");
        AssertFollows(deep, () => shelf.Items[0].Weight = 5, "5");
    }

    [Fact]
    public void A_path_may_be_dynamic()
    {
        var project = TestProject.Of("<param name=Shelf type=dynamic observe>{Shelf.Name}<for each=i in={Shelf.Items}>{i.Weight}</for>");
        Type[] binders = [typeof(Microsoft.CSharp.RuntimeBinder.Binder), typeof(CallSite)];
        project.ExtraReferences.AddRange(binders.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)));
        var shelf = new Shelf { Items = [new Item()] };
        using var view = project.Build().Expect().Create().Set("Shelf", shelf);

        AssertFollows(view, () => shelf.Items[0].Weight = 2, "top2");
    }

    [Fact]
    public void A_path_may_go_through_a_span()
    {
        var project = new TestProject { ParseOptions = new(Microsoft.CodeAnalysis.CSharp.LanguageVersion.Preview) }
            .With("View.qhtml", "<param name=Shelf type=Shelf observe>{Shelf.Letters.Length}<for each=c in={Shelf.Letters}>{c}.</for>")
            .WithModelsOf<Shelf>();
        var shelf = new Shelf();
        using var view = project.Build().Expect().Create().Set("Shelf", shelf);

        AssertFollows(view, () => shelf.Name = "ab", "2a.b.");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Setting_another_PARAM_loses_no_model(bool isCompiled)
    {
        var shelf = new Shelf { Items = [new Item()] };
        using var view = _views.Create("ShelfCard", isCompiled, ("Shelf", shelf));

        AssertFollows(view, () => view.Set("Note", "!"), "top!||0;");
        AssertFollows(view, () => shelf.Items[0].Weight = 1, "top!||1;");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Only_an_observed_value_is_heard_and_from_the_moment_that_it_is_set(bool isCompiled)
    {
        Tally a = new(), b = new(), unshown = new();
        using var view = _views.Create("Two", isCompiled, ("A", a), ("B", b), ("C", unshown));

        Assert.Equal((1, 0, 1), (EventsOf(view, a.Step), EventsOf(view, b.Step), EventsOf(view, unshown.Step)));
        Assert.Equal("11", view.PlainText);
        Assert.Equal((1, 0, 1), (EventsOf(view, a.Step), EventsOf(view, b.Step), EventsOf(view, unshown.Step)));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_view_lets_go_of_what_it_no_longer_shows_and_of_all_when_disposed(bool isCompiled)
    {
        Tally first = new(), second = new(), third = new(), replacement = new() { Next = third };
        first.Next = second;
        var view = _views.Create("Count", isCompiled, ("Tally", first));
        _ = view.Size;
        Assert.Equal([1, 1, 0, 0], Listeners());

        first.Next = third;
        AssertFollows(view, first.Step, "1/0");
        Assert.Equal([1, 0, 1, 0], Listeners());

        view.Set("Tally", replacement);
        _ = view.Size;
        Assert.Equal([0, 0, 1, 1], Listeners());

        view.Dispose();
        view.Set("Tally", first);
        Assert.Equal([0, 0, 0, 0], Listeners());

        int[] Listeners() => [first.Listeners, second.Listeners, third.Listeners, replacement.Listeners];
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Views_share_one_handler_and_one_that_goes_leaves_it_to_the_rest(bool isCompiled)
    {
        var tally = new Tally();
        using var kept = _views.Create("Count", isCompiled, ("Tally", tally));
        var gone = _views.Create("Count", isCompiled, ("Tally", tally));
        Assert.Equal(1, tally.Listeners);

        gone.Dispose();

        AssertFollows(kept, tally.Step, "1/");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_model_keeps_neither_a_view_alive_nor_its_other_models(bool isCompiled)
    {
        var tally = new Tally();
        var (view, other) = Abandon(tally, isCompiled);

        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();

        Assert.False(view.IsAlive);
        Assert.False(other.IsAlive);
        tally.Step();
        Assert.Equal(0, tally.Listeners);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_view_that_observes_outlives_a_collection(bool isCompiled)
    {
        var tally = new Tally();
        using var view = _views.Create("Count", isCompiled, ("Tally", tally));

        GC.Collect();

        AssertFollows(view, tally.Step, "1/");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_nested_view_tells_every_view_around_it_once(bool isCompiled)
    {
        var tally = new Tally();
        using var inner = _views.Create("Count", isCompiled, ("Tally", tally));
        using var middle = _views.Create("Holder", isCompiled, ("Inner", inner));
        using var outer = _views.Create("Holder", isCompiled, ("Inner", middle));
        var before = outer.PlainText;
        string seenByHandler = null;
        inner.Invalidated += (_, _) => seenByHandler = outer.PlainText;

        Assert.Equal(1, EventsOf(outer, tally.Step));
        Assert.Equal(before.Replace('0', '1'), seenByHandler);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task Another_thread_may_change_the_model_while_the_view_is_drawn(bool isCompiled)
    {
        var shelf = new Shelf();
        using var inner = _views.Create("ShelfCard", isCompiled, ("Shelf", shelf));
        using var view = _views.Create("Holder", isCompiled, ("Inner", inner));
        var draws = 0;
        var changing = Task.Run(() =>
        {
            for (var step = 0; Volatile.Read(ref draws) < 300 || step % 20 != 19; step++)
            {
                shelf.Items.Add(new Item());
                shelf.Items[^1].Weight = step;
                shelf.Name = $"n{step}";
                if (step % 20 == 19)
                {
                    shelf.Items.Clear();
                }
            }
        }, TestContext.Current.CancellationToken);

        try
        {
            while (!changing.IsCompleted)
            {
                Pixels.Of(view).Dispose();
                Interlocked.Increment(ref draws);
            }
        }
        finally
        {
            Volatile.Write(ref draws, int.MaxValue);
        }

        await changing;
        using var fresh = _views.Create("ShelfCard", isCompiled, ("Shelf", shelf));
        Assert.Equal(19, shelf.Items.Count);
        Assert.Contains(fresh.PlainText, view.PlainText);
    }

    [Fact]
    public async Task Views_may_come_and_go_while_a_model_raises_events_under_its_own_lock()
    {
        var tally = new Tally();
        var viewing = Task.Run(() =>
        {
            for (var i = 0; i < 2000; i++)
            {
                _views.Create("Count", isCompiled: true, ("Tally", tally)).Dispose();
            }
        }, TestContext.Current.CancellationToken);
        var changing = Task.Run(() =>
        {
            while (!viewing.IsCompleted)
            {
                tally.Step();
            }
        }, TestContext.Current.CancellationToken);

        await Task.WhenAll(viewing, changing).WaitAsync(TimeSpan.FromMinutes(3), TestContext.Current.CancellationToken);

        Assert.Equal(0, tally.Listeners);
    }

    [Fact]
    public void A_callback_is_asked_again_and_the_items_that_only_it_reads_are_observed()
    {
        const string Markup = "<param name=Shelf type=Shelf observe>"
            + "<for each=i in={Shelf.Items} type=Item><txt name=Mass format=none></for>";
        const string Code = """
            namespace App;
            partial class View { private partial string? GetMassText(QHtml.TextRequest text, Item i) => i.Weight + " kg"; }
            """;
        var shelf = new Shelf { Items = [new Item()] };
        using var view = TestProject.Of(Markup, Code).WithModelsOf<Shelf>().Build().Expect().Create().Set("Shelf", shelf);

        AssertFollows(view, () => shelf.Items[0].Weight = 4, "4 kg");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (WeakReference View, WeakReference Other) Abandon(Tally tally, bool isCompiled)
    {
        var other = new Tally { Next = tally };
        var view = _views.Create("Count", isCompiled, ("Tally", other));
        view.Invalidated += (_, _) => view.Invalidate();
        _ = view.Size;
        Assert.Equal(1, tally.Listeners);
        return (new WeakReference(view), new WeakReference(other));
    }

    private static int EventsOf(QHtmlView view, Action change)
    {
        var events = 0;
        void Count(object sender, EventArgs e) => events++;
        view.Invalidated += Count;
        change();
        view.Invalidated -= Count;
        return events;
    }

    private static void AssertFollows(QHtmlView view, Action change, string expected)
    {
        _ = view.Size;
        Assert.NotEqual(0, EventsOf(view, change));
        Assert.Equal(expected, view.PlainText);
    }
}
