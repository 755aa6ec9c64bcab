namespace HeatIntegration.Cli.Display;

/// <summary>Standard output for results and standard error for everything else.</summary>
/// <param name="output">Asked for late, because on Windows guarding standard output changes its handle.</param>
/// <param name="error">Standard error.</param>
internal sealed class Terminal(Func<TextWriter> output, TextWriter error)
{
    private const int ParagraphWidth = 120;

    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsLive { get; init; }

    /// <summary>False in tests, where the process's handles are the host's.</summary>
    public bool OwnsProcess { get; init; }

    public TextWriter Out => output();

    public TextWriter Status => error;

    public void Line(string text = "") => Out.WriteLine(Printable.Line(text));

    /// <summary>Breaks a long text between words. The first line begins with the label, and the others are indented as far.</summary>
    public void Paragraph(string text, string label = "")
    {
        string line = label;
        foreach (string word in text.Split(' '))
        {
            if (line.Length > label.Length && line.Length + word.Length > ParagraphWidth)
            {
                Line(line.TrimEnd());
                line = new(' ', label.Length);
            }

            line += word + " ";
        }

        Line(line.TrimEnd());
    }

    public void Note(string message) => Tell("", message);

    public void Warn(string message) => Tell("warning: ", message);

    public void Error(string message) => Tell("error: ", message);

    private void Tell(string label, string message) =>
        error.WriteLine(label + string.Join(error.NewLine + "  ", message.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n').Select(Printable.Line)));
}
