using HeatIntegration.Domain;

namespace HeatIntegration.Equipment.Model;

/// <summary>A heat pump or a store at chosen temperatures.</summary>
internal sealed record Machine(Offer Offer, double Low, double High)
{
    public bool IsPump => Offer.Pump is not null;

    /// <inheritdoc cref="Offer.WorkShare"/>
    public double WorkShare => Offer.WorkShare(Low, High);

    /// <summary>At a COP of 1 or less, the evaporator would take no heat.</summary>
    public bool CanRun => WorkShare < 1;

    /// <summary>The condenser, or the discharge, at a load in kW.</summary>
    public Stream Giving(double load) => Offer.Store is { } store
        ? Stream.FromDuty(store.DischargeName, High, Low, load).WithFilmCoefficient(store.FilmCoefficient)
        : Stream.FromDuty(Offer.Pump!.CondenserName, High, High, load, StreamKind.Hot).WithFilmCoefficient(Offer.Pump.FilmCoefficient);

    /// <summary>The evaporator, or the charge, at a load in kW.</summary>
    public Stream Taking(double load) => Offer.Store is { } store
        ? Stream.FromDuty(store.ChargeName, Low, High, load).WithFilmCoefficient(store.FilmCoefficient)
        : Stream.FromDuty(Offer.Pump!.EvaporatorName, Low, Low, load, StreamKind.Cold).WithFilmCoefficient(Offer.Pump.FilmCoefficient);
}
