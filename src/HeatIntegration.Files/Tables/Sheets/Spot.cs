namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>Where a cell is. It is put into words only if a message needs it.</summary>
internal readonly record struct Spot(Sheet Sheet, int Row, int Column)
{
    public Cell Cell => Sheet[Row, Column];

    public override string ToString() => Sheet.PlaceOf(Row, Column);
}
