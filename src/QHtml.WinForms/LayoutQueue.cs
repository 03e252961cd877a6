using Timer = System.Windows.Forms.Timer;

namespace QHtml.WinForms;

/// <summary>Brings work to a control's thread, whether or not the control has a window yet.</summary>
internal sealed class LayoutQueue : IDisposable
{
    private readonly int _thread = Environment.CurrentManagedThreadId;
    private readonly WindowsFormsSynchronizationContext _context = new();
    private readonly Timer _timer = new() { Interval = 1 };
    private readonly Action _layOut;
    private Action? _behindInput;
    private bool _isDisposed;

    public LayoutQueue(Action layOut)
    {
        _layOut = layOut;
        _timer.Tick += OnTick;
    }

    public bool IsOnOwnThread => Environment.CurrentManagedThreadId == _thread;

    /// <summary>Whether a layout has been asked for, and is yet to come.</summary>
    public bool IsWaiting { get; private set; }

    /// <summary>Any number of changes in a row cost one layout.</summary>
    public void AskForLayout()
    {
        if (!IsWaiting)
        {
            IsWaiting = true;
            Post(() =>
            {
                IsWaiting = false;
                _layOut();
            });
        }
    }

    /// <summary>Posted messages come before input and painting, so a stream of them would freeze the form. Timers come last.</summary>
    public void PostBehindInput(Action work) => Post(() =>
    {
        _behindInput += work;
        _timer.Start();
    });

    // The context is left alone, since disposing it would end the window that all controls of the thread share.
    public void Dispose()
    {
        _isDisposed = true;
        _timer.Dispose();
    }

    private void OnTick(object? sender, EventArgs e)
    {
        var work = _behindInput;
        _behindInput = null;
        _timer.Stop();
        work?.Invoke();
    }

    private void Post(Action work)
    {
        try
        {
            _context.Post(_ => RunUnlessDisposed(work), null);
        }
        catch (InvalidOperationException)
        {
            // The thread has closed its windows, so nothing is left to repaint.
        }
    }

    private void RunUnlessDisposed(Action work)
    {
        if (!_isDisposed)
        {
            work();
        }
    }
}
