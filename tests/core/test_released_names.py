"""Every public name of the released modules at the top of the core still exists, and takes the same arguments."""

import importlib
import inspect

import pytest

#: A module or class, and its names. Arguments are in their order; a later release may only add to them.
RELEASED = """
arrays: Floats Ints Bools BLOCK_ENTRIES row_slices(rows,columns) run_starts(keys) rank_in_run(keys)
arrays: ranges(starts,counts) lowest_per_group(groups,values,count) common_step(amounts) multiple_above(amount,step)
arrays: unopposed(points,moves,count)
baseline: nearest_stations_cost(problem,monitor)
equipment: AS_IT_IS LENIENCE Item Equipment
equipment.Item: name radius price
equipment.Equipment: catalogue items radii prices within(catalogue,min_radii,max_radii) choices(radii,which,lenience)
equipment.Equipment: names(radii,which) subset(which)
feasibility: posed(study,options,monitor) share_out_of_reach(share,part,layer) amount_short(problem,monitor)
feasibility: without_unreachable(study,monitor) require_cover(study,monitor)
findings: DOTS findings(study,radii,value,tradeoff,monitor,compares)
frames: cover_points(stations,demand,k,alpha) cover_polygons(stations,area,k,alpha) cover_lines(stations,lines,k,alpha)
frames: check_cover(stations,demand,k,alpha,radius_field,dem) place_stations(demand,radius,count,sites,existing,dem)
frames: DiskMCWarning Result Verdict Placement
frames.Result: disks cost lower_bound gap status value share upper_bound coverage drivers tradeoff
frames.Verdict: covered cost short value share
frames.Placement: disks points disk_count radius value share lower_bound upper_bound gap status coverage
limits: MOST_POINTS MOST_STATIONS MOST_VERTICES MOST_K MOST_ITEMS MOST_ALPHA MOST_COST MOST_METRES MOST_EPSILON
limits: MOST_CELLS MOST_RAYS MOST_SIGHT_BITS MOST_HEIGHT MOST_PUBLISHED_PAIRS MOST_PUBLISHED_CIRCLES
messages: CONTEXT MOST_NAMED set_translator(translate) tr(template) listed(names) readable(value,largest) figure(value)
messages: DiskMCError InputError NoCoverError VerificationError
monitor: Cancelled OutOfTime Monitor Quiet(monitor) Clock(monitor,limit)
monitor.Monitor: info(message) warn(message) progress(fraction) cancelled() check()
monitor.Quiet: cancelled()
monitor.Clock: elapsed() part(seconds) check()
place: place(read,options,monitor) Placed
place.Placed: placement study radii
plan: OPTIMAL_WITHIN gap_between(cost,lower_bound) is_optimal(cost,lower_bound) Status Milestone Drivers Plan
plan.Status: OPTIMAL TARGET_GAP TIME_LIMIT PRECISION_LIMIT APPROXIMATION explained()
plan.Milestone: seconds best bound
plan.Drivers: places needs prices none()
plan.Plan: radii cost lower_bound status drivers history guarantee value upper_bound gap disk_count
problem: PARALLEL_PAIRS Points Parcel Area Goal Problem
problem.Points: surface places needs given_values sight none(surface) values total_value free_value tiles most_needed
problem.Points: subset(which) seen_from(stations) held(centres,radii,disks,members) under(centres,radii)
problem.Points: for_each_tile(work,centres,radii)
problem.Parcel: chart shape need given_value size value
problem.Area: regions boundary_only features exempt is_lines most_needed total_value free_value parcels
problem.Area: exclusive_shapes(with_exempt)
problem.Goal: least_value budget admits(cost,value)
problem.Problem: surface stations demand goal is_all_in_reach
rasters: opened_dem(dem)
settings: Method Settings
settings.Method: OPTIMISE PUBLISHED
settings.Settings: method time_limit target_gap seed epsilon threshold is_content(higher,lower)
solve: solve_study(study,settings,monitor) solve(problem,settings,clock) verified(problem,plan,monitor)
solve: with_nothing_added(problem,monitor)
stations: OFF Stations
stations.Stations: places weights opening_costs min_radii max_radii alpha equipment
stations.Stations: at(places,alpha,weights,opening_costs,min_radii,max_radii) equipped(catalogue) is_smooth
stations.Stations: costs(radii,which) rounded_up(radii,which,lenience) longest_alike(radii,which)
stations.Stations: shortest_alike(radii,which) opening_part(radii) cost_step() total_cost(radii)
stations.Stations: longest_radii(diameter) subset(which)
threads: Item Answer WORKERS in_parallel(work,items) on_fresh_thread(work,meanwhile)
tradeoff: SHARES TIME_PART tradeoff(problem,known,settings,monitor)
"""
LINES = [line.split(": ") for line in RELEASED.strip().splitlines()]


def fields_of(owner):
    """Return the names of a dataclass's fields, which are no attributes of the class unless they have a default."""
    return getattr(owner, "__dataclass_fields__", {})


@pytest.mark.parametrize("path", dict.fromkeys(path for path, _ in LINES))
def test_released_names(path):
    module, _, class_name = path.partition(".")
    owner = importlib.import_module(f"diskmc_core.{module}")
    owner = getattr(owner, class_name) if class_name else owner
    for entry in (entry for own, entries in LINES if own == path for entry in entries.split()):
        name, is_callable, arguments = entry.rstrip(")").partition("(")
        assert hasattr(owner, name) or name in fields_of(owner), name
        if is_callable:
            released = arguments.split(",") if arguments else []
            present = [each for each in inspect.signature(getattr(owner, name)).parameters if each != "self"]
            assert present[: len(released)] == released, name
