namespace Gallery;

/// <summary>The avatar is a picture file's bytes, as a database or a download gives them.</summary>
internal sealed record Player(string Name, byte[] Avatar, int Rank, int Level, int Points, int NextLevel)
{
    public double Percent => 100.0 * Points / NextLevel;
}
