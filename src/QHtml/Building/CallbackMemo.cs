namespace QHtml.Building;

/// <summary>
/// What callbacks answered, in the order in which a layout meets their tags. That order holds until a value changes, so a
/// new width or a request for the plain text does not call them again.
/// </summary>
internal sealed class CallbackMemo
{
    private List<object>? _answers;
    private int _valid;
    private int _next;
    private bool _forgetNextTime;

    public bool IsEmpty => _answers is not { Count: > 0 };

    /// <summary>Takes effect from the next layout, because a callback may change the view in the middle of one.</summary>
    public void Forget() => _forgetNextTime = true;

    public void Rewind()
    {
        _answers?.RemoveRange(_valid, _answers.Count - _valid);
        if (_forgetNextTime)
        {
            _valid = 0;
            _forgetNextTime = false;
        }

        _next = 0;
    }

    /// <summary>The next tag's answer. Where there is none, <see cref="Keep"/> must follow.</summary>
    public T? Recall<T>()
        where T : class
    {
        if (_next < _valid && _answers![_next] is T answer)
        {
            _next++;
            return answer;
        }

        return null;
    }

    /// <summary>The outdated answer that <see cref="Keep"/> will replace, which may still be of use.</summary>
    public T? Outdated<T>()
        where T : class => _next < _answers?.Count ? _answers[_next] as T : null;

    public T Keep<T>(T answer)
        where T : class
    {
        _answers ??= [];
        if (_next == _answers.Count)
        {
            _answers.Add(answer);
        }

        _answers[_next++] = answer;
        _valid = _next;
        return answer;
    }
}
