namespace QHtml.Tests.Saving;

/// <summary>Saving over a file that is in use. The tests for Windows hold these too.</summary>
public sealed class OpenFileTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly QHtmlDocument _view = Pixels.Parse("ab");

    [Theory]
    [InlineData(FileShare.ReadWrite | FileShare.Delete, 10)]
    [InlineData(FileShare.Read | FileShare.Delete, 10)]
    [InlineData(FileShare.ReadWrite, 10)]
    [InlineData(FileShare.ReadWrite, 100_000)]
    public void A_file_that_a_viewer_shares_is_saved(FileShare share, int oldLength)
    {
        var path = _folder.Write("tip.png", new byte[oldLength]);
        using var expected = new MemoryStream();
        _view.Save(expected);
        using (new FileStream(path, FileMode.Open, FileAccess.Read, share))
        {
            _view.Save(path);
        }

        Assert.Equal(expected.ToArray(), File.ReadAllBytes(path));
        Assert.Equal([path], Directory.GetFileSystemEntries(_folder.Root));
    }

    [Fact]
    public void A_folder_in_the_way_is_named()
    {
        var kept = _folder.Write("tip.png/kept", "old");
        var error = Assert.ThrowsAny<SystemException>(() => _view.Save(_folder.PathOf("tip.png")));
        Assert.Contains(_folder.PathOf("tip.png"), error.Message);
        Assert.Equal("old", File.ReadAllText(kept));
        Assert.Single(Directory.GetFileSystemEntries(_folder.Root));
    }

#if WINDOWS
    [Theory]
    [InlineData(FileShare.Read)]
    [InlineData(FileShare.None)]
    public void A_file_that_is_locked_is_named_and_left_whole(FileShare share)
    {
        var path = _folder.Write("tip.png", "old");
        using (new FileStream(path, FileMode.Open, FileAccess.Read, share))
        {
            Assert.Contains(path, Assert.Throws<IOException>(() => _view.Save(path)).Message);
        }

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Single(Directory.GetFileSystemEntries(_folder.Root));
    }

    [Fact]
    public void A_read_only_file_is_named_and_left_whole()
    {
        var file = new FileInfo(_folder.Write("tip.png", "old")) { IsReadOnly = true };
        var error = Record.Exception(() => _view.Save(file.FullName));
        file.IsReadOnly = false;
        Assert.Contains(file.FullName, Assert.IsType<UnauthorizedAccessException>(error).Message);
        Assert.Equal("old", File.ReadAllText(file.FullName));
    }
#endif

    public void Dispose()
    {
        _view.Dispose();
        _folder.Dispose();
    }
}
