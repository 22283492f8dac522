"""Read the layers of the algorithms whose pairs have listed costs: by road, by radio and by table."""
