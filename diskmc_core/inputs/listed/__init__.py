"""Read the layers of the algorithms whose pairs have listed costs: by road, and by table."""
