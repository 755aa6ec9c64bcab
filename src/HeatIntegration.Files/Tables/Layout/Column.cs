using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>A column of a table.</summary>
/// <param name="Index">Its place in the sheet.</param>
/// <param name="Label">Its heading.</param>
/// <param name="Above">The caption that spans it in the row above, if any.</param>
internal sealed record Column(int Index, Label Label, string Above)
{
    public Field Field => Label.Field;

    /// <summary>What the user can call it by: its heading, or else its letter.</summary>
    public string Handle => Label.Text == "" ? Sheet.Letters(Index) : Label.Text;

    public Column As(Field field) => this with { Label = Label with { Field = field } };
}
