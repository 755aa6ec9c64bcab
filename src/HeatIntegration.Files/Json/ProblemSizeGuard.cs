using System.Text.Json;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Json;

/// <summary>Counts the parts of a problem file as its tokens go by, and refuses it as soon as there are too many.</summary>
internal sealed class ProblemSizeGuard
{
    private const int TopField = 1, ListItem = 2, PeriodItem = 4;
    private bool inPeriods, inUtilities, inMachines;
    private int periods, utilities, machines, streamsInPeriod, streamsInAll;

    public void Count(ref Utf8JsonReader reader)
    {
        switch (reader.CurrentDepth, reader.TokenType)
        {
            case (TopField, JsonTokenType.PropertyName):
                (inPeriods, inUtilities) = (reader.ValueTextEquals("periods"u8), reader.ValueTextEquals("utilities"u8));
                inMachines = reader.ValueTextEquals("heatPumps"u8) || reader.ValueTextEquals("stores"u8);
                break;
            case (ListItem, JsonTokenType.StartObject) when inMachines:
                Limits.RequireMachines(++machines);
                break;
            case (ListItem, JsonTokenType.StartObject) when inUtilities:
                Limits.RequireUtilities(++utilities);
                break;
            case (ListItem, JsonTokenType.StartObject) when inPeriods:
                Limits.RequirePeriods(++periods);
                streamsInPeriod = 0;
                break;
            case (PeriodItem, JsonTokenType.StartObject) when inPeriods:
                Limits.RequireStreamsInPeriod(++streamsInPeriod);
                Limits.RequireStreamsInAll(++streamsInAll);
                break;
        }
    }
}
