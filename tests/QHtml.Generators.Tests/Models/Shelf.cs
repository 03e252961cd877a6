using System.Collections.ObjectModel;
using System.ComponentModel;
using CommunityToolkit.Mvvm.Collections;
using CommunityToolkit.Mvvm.ComponentModel;

namespace QHtml.Generators.Tests.Models;

public enum Grade { Common, Rare, Unique }

/// <summary>Has the name of a member of every view.</summary>
public enum Size { Small, Large }

public sealed partial class Shelf : ObservableObject
{
    [ObservableProperty]
    private string _name = "top";

    [ObservableProperty]
    private Item _favourite;

    [ObservableProperty]
    private ObservableCollection<Item> _items = [];

    public ObservableGroupedCollection<string, Item> Groups { get; } = [];

    public ReadOnlySpan<char> Letters => Name;

    public (int Count, Item Item) Pair => (1, Favourite);
}

public sealed partial class Item : ObservableObject
{
    [ObservableProperty]
    private int _weight;

    [ObservableProperty]
    private Grade _grade;

    public ObservableCollection<string> Tags { get; } = [];
}

/// <summary>Shows who listens to it, and raises its event under the lock that its accessors take.</summary>
public sealed class Tally : INotifyPropertyChanged
{
    private readonly object _lock = new();
    private PropertyChangedEventHandler _handlers;

    public event PropertyChangedEventHandler PropertyChanged
    {
        add
        {
            lock (_lock)
            {
                _handlers += value;
            }
        }

        remove
        {
            lock (_lock)
            {
                _handlers -= value;
            }
        }
    }

    public int Count { get; private set; }

    public Tally Next { get; set; }

    public int Listeners => _handlers?.GetInvocationList().Length ?? 0;

    public void Step()
    {
        lock (_lock)
        {
            Count++;
            _handlers?.Invoke(null, new PropertyChangedEventArgs(null));
        }
    }
}
